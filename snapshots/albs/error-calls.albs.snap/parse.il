; after parse, language albs-syntax, source albs, format 1
(program
  (define add ((param a int) (param b int)) int
    (block
      (rtn (+ a b))))

  (do (call add 1))
  (do (call (builtin print) (call add 1 2 3))))
