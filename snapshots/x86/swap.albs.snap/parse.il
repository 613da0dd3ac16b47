; after parse, language albs-syntax, source albs, format 1
(program
  (define swap ((param n int) (param a int) (param b int)) int
    (block
      (if (== n 0)
        (block
          (rtn a))
        (block))
      (do (call (builtin print) n))
      (rtn (call swap (- n 1) b a))))

  (do (call (builtin print) (call swap 1 2 3))))
