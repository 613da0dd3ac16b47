; after remove-statements, language core, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (if (int< n.1 2) 1 (int+ (call stairs (int- n.1 1)) (call stairs (int- n.1 2)))))

  (function program-start () int
    (block
      (do (call print/int (call stairs 5)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
