; after explicate-control, language flow, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (blocks
      (point start.1 () (jump loop.1 a.1 b.1))
      (point loop.1 ((a.2 int) (b.2 int))
        (block
          (let (equal.1 bool) (int= b.2 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () a.2)
      (point else.1 ()
        (block
          (let (remainder.1 int) (int% a.2 b.2))
          (jump loop.1 b.2 remainder.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call gcd 84 36))
          (do (call print/int result.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
