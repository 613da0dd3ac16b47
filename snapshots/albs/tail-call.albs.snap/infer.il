; after infer, language albs-typed, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (block
      (if (== int b.1 0)
        (block
          (rtn a.1))
        (block))
      (rtn (call (global gcd) b.1 (% int a.1 b.1 @4:18)))))

  (do (print int (call (global gcd) 84 36))))
