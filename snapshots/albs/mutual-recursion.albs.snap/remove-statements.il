; after remove-statements, language core, source albs, format 1
(program
  (function isEven ((n.1 int)) bool
    (block
      (letrec
        (define (even.1 (fn (int) bool))
          (lambda ((k.1 int)) bool (if (int= k.1 0) true (apply odd.1 (int- k.1 1)))))
        (define (odd.1 (fn (int) bool))
          (lambda ((k.2 int)) bool (if (int!= k.2 0) (apply even.1 (int- k.2 1)) false))))
      (apply even.1 n.1)))

  (function program-start () int
    (block
      (do (call print/bln (call isEven 7)))
      0))

  ; library code
  (function print/bln ((value.1 bool)) (unit)
    (block
      (do (if value.1 (write-text (text "true")) (write-text (text "false"))))
      (write-byte 10b))))
