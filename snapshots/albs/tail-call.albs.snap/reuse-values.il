; after reuse-values, language normal, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (block
      (let (equal.1 bool) (int= b.1 0))
      (if equal.1 a.1
        (block
          (check true (fail @4:18 "division by zero: {} % 0" a.1))
          (let (remainder.1 int) (int% a.1 b.1))
          (call gcd b.1 remainder.1)))))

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
