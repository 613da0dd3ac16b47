; after parse, language albs-syntax, source albs, format 1
(program
  (let price flt 2.5)
  (do (call (builtin print) (* price 2)))
  (let word (list chr) (list 'o' (string "k")))
  (if (call (builtin listLength) word)
    (block
      (do (call (builtin print) word)))
    (block)))
