; after expand-io, language albs-streams, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (block
      (if (int= b.1 0)
        (block
          (rtn a.1))
        (block))
      (rtn
        (apply (global gcd) b.1
          (begin
            (check (int!= b.1 0) (fail @4:18 "division by zero: {} % 0" a.1))
            (int% a.1 b.1))))))

  (do (apply (global print/int) (apply (global gcd) 84 36)))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
