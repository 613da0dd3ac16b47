; after parse, language albs-syntax, source albs, format 1
(program
  (let n int 5)
  (let xs (list int) (list 1 2))
  (do (call (builtin print) (call n -1)))
  (do (call (builtin print) (call (builtin listLength) (+ xs 1)))))
