; after cancel-tags, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function outer ((n.1 int)) int
    (block
      (letrec
        (define (second.1 (fn () int)) (lambda () int n.1)))
      (letrec
        (define (first.1 (fn () int)) (lambda () int (apply second.1))))
      (apply first.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call outer 6))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
