; after parse, language albs-syntax, source albs, format 1
(program
  (define gcd ((param a int) (param b int)) int
    (block
      (if (== b 0)
        (block
          (rtn a))
        (block))
      (rtn (call gcd b (% a b @4:18)))))

  (do (call (builtin print) (call gcd 84 36))))
