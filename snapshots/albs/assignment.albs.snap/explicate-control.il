; after explicate-control, language flow, source albs, format 1
(program
  (function describe ((n.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= n.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 ()
        (block
          (let (less.1 bool) (int< n.1 0))
          (if less.1 (jump then.2) (jump else.2))))
      (point then.2 () (jump rest.1 45b))
      (point else.2 () (jump rest.1 43b))
      (point rest.1 ((sign.1 byte)) (call print/chr sign.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (call describe -4))
          0))))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-byte value.1))
          (let (equal.1 bool) (byte= value.1 10b))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (write-byte 10b)))))
