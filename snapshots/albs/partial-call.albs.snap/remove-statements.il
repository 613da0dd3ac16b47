; after remove-statements, language core, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (int* a.1 b.1))

  (function program-start () int
    (block
      (let (given.1 int) (int+ 1 2))
      (let (triple.1 (fn (int) int)) (lambda ((rest.1 int)) int (call times given.1 rest.1)))
      (do (call print/int (apply triple.1 14)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
