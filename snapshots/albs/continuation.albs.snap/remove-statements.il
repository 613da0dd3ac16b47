; after remove-statements, language core, source albs, format 1
(program
  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (block
      (let (next.1 (fn (int) int)) (lambda ((total.1 int)) int (apply then.1 (int+ total.1 n.1))))
      (if (int= n.1 0) (apply then.1 0) (call sum (int- n.1 1) next.1))))

  (function same ((n.1 int)) int
    n.1)

  (function program-start () int
    (block
      (do (call print/int (call sum 4 (function-ref same))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
