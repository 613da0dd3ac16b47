; after remove-statements, language core, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (let (add.1 (fn (int) int)) (lambda ((n.1 int)) int (int+ n.1 step.1)))
      add.1))

  (function program-start () int
    (block
      (do (call print/int (apply (call adder 1) 5)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
