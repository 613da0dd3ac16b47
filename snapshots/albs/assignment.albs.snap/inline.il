; after inline, language normal, source albs, format 1
(program
  (function describe ((n.1 int)) (unit)
    (join
      (block
        (let (equal.1 bool) (int= n.1 0))
        (if equal.1
          (unit)
          (block
            (let (less.1 bool) (int< n.1 0))
            (if less.1 (jump rest.1 45b) (jump rest.1 43b)))))
      (point rest.1 ((sign.1 byte)) (call print/chr sign.1))))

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
