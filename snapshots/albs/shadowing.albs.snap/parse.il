; after parse, language albs-syntax, source albs, format 1
(program
  (let n int 1)

  (define bump ((param step int)) int
    (block
      (let n int (+ n step))
      (rtn n)))

  (do (call (builtin print) (call bump 2))))
