; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (block
      (if (== int b.1 0)
        (block
          (rtn a.1))
        (block))
      (rtn (apply (global gcd) b.1 (% int a.1 b.1 @4:18)))))

  (do (print int (apply (global gcd) 84 36))))
