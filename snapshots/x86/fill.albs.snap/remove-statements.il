; after remove-statements, language core, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (if (int= n.1 0) xs.1 (call fill (int- n.1 1) (list-push-back xs.1 n.1))))

  (function program-start () int
    (block
      (do (call print/int (list-length (call fill 3 (list int)))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
