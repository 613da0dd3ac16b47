; after parse, language albs-syntax, source albs, format 1
(program
  (define share ((param people int)) int
    (block
      (rtn (/ 60 people @2:37))))

  (do (call (builtin print) (call share 4)))
  (do (call (builtin print) (call share 0))))
