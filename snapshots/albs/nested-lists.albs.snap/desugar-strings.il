; after desugar-strings, language albs-desugared, source albs, format 1
(program
  (do (call (builtin print) (list (list (list-of chr 'a') (list-of chr 'b')) (list)))))
