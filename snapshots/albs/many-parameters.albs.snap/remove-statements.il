; after remove-statements, language core, source albs, format 1
(program
  (function ends ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int)) int
    (int+ a.1 g.1))

  (function program-start () int
    (block
      (do (call print/int (call ends 1 2 3 4 5 6 7)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
