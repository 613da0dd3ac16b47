; after parse, language albs-syntax, source albs, format 1
(program
  (let word (list chr) (string "hi"))
  (do (call (builtin print) (+ word (string "!\n")))))
