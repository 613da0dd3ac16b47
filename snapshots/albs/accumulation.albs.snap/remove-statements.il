; after remove-statements, language core, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (if (int= n.1 0) (list int) (list-push-front (call down (int- n.1 1)) n.1)))

  (function program-start () int
    (block
      (do (call print/int (list-length (call down 3))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
