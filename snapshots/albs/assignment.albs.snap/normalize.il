; after normalize, language normal, source albs, format 1
(program
  (function describe ((n.1 int)) (unit)
    (join
      (block
        (let (equal.1 bool) (int= n.1 0))
        (if equal.1
          (unit)
          (block
            (let (less.1 bool) (int< n.1 0))
            (if less.1
              (block
                (let (sign.1 byte) 45b)
                (jump rest.1 sign.1))
              (block
                (let (sign.2 byte) 43b)
                (jump rest.1 sign.2))))))
      (point rest.1 ((sign.3 byte)) (call print/chr sign.3))))

  (function program-start () int
    (block
      (do (call describe -4))
      0))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (block
      (do (write-byte value.1))
      (let (equal.1 bool) (byte= value.1 10b))
      (if equal.1 (unit) (write-byte 10b)))))
