; after desugar-strings, language albs-desugared, source albs, format 1
(program
  (do (call (builtin print) (list-of chr 'h' 'i'))))
