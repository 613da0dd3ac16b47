; after find-known-calls, language known-calls, source albs, format 1
(program
  (function total ((measure.1 (fn ((list int)) int)) (n.1 int)) int
    (if (int= n.1 0)
      0
      (int+ (apply measure.1 (list int n.1 n.1)) (call total measure.1 (int- n.1 1)))))

  (function size ((xs.1 (list int))) int
    (list-length xs.1))

  (function program-start () int
    (block
      (do (call print/int (call total (lambda ((xs.1 (list int))) int (call size xs.1)) 3)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
