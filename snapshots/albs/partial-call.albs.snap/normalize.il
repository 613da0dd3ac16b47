; after normalize, language normal, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (int* a.1 b.1))

  (function program-start/triple ((given.1 int) (rest.1 int)) int
    (call times given.1 rest.1))

  (function program-start () int
    (block
      (let (given.1 int) (int+ 1 2))
      (let (result.1 int) (call program-start/triple given.1 14))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
