; after remove-statements, language core, source albs, format 1
(program
  (function describe ((n.1 int)) (unit)
    (join
      (if (int= n.1 0)
        (unit)
        (if (int< n.1 0)
          (block
            (let (sign.1 byte) 45b)
            (jump rest.1 sign.1))
          (block
            (let (sign.2 byte) 43b)
            (jump rest.1 sign.2))))
      (point rest.1 ((sign.3 byte)) (call print/chr sign.3))))

  (function program-start () int
    (block
      (do (call describe -4))
      0))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (block
      (do (write-byte value.1))
      (if (byte= value.1 10b) (unit) (write-byte 10b)))))
