; after remove-statements, language core, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (if (int= b.1 0)
      a.1
      (call gcd b.1
        (block
          (check (int!= b.1 0) (fail @4:18 "division by zero: {} % 0" a.1))
          (int% a.1 b.1)))))

  (function program-start () int
    (block
      (do (call print/int (call gcd 84 36)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
