; after parse, language albs-syntax, source albs, format 1
(program
  (define times ((param a int) (param b int)) int
    (block
      (rtn (* a b))))

  (let triple (fn (int) int) (call times (+ 1 2)))
  (do (call (builtin print) (call triple 14))))
