; after desugar-strings, language albs-desugared, source albs, format 1
(program
  (let word (list chr) (list-of chr 'h' 'i'))
  (do (call (builtin print) (+ word (list-of chr '!' '\x0a')))))
