; after loop-self-calls, language fused, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (join (jump loop.1 a.1 b.1)
      (point loop.1 ((a.2 int) (b.2 int))
        (block
          (let (equal.1 bool) (int= b.2 0))
          (if equal.1 a.2
            (block
              (let (remainder.1 int) (int% a.2 b.2))
              (jump loop.1 b.2 remainder.1)))))))

  (function program-start () int
    (block
      (let (result.1 int) (call gcd 84 36))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
