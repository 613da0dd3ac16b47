; after remove-statements, language core, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (if (int= n.1 0)
      a.1
      (block
        (do (call print/int n.1))
        (call swap (int- n.1 1) b.1 a.1))))

  (function program-start () int
    (block
      (do (call print/int (call swap 1 2 3)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
