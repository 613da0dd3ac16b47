; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function gcd ((a.1 int) (b.1 int)) int
    (block
      (if (== b.1 0)
        (block
          (rtn a.1))
        (block))
      (rtn (call (global gcd) b.1 (% a.1 b.1 @4:18)))))

  (do (call (builtin print) (call (global gcd) 84 36))))
