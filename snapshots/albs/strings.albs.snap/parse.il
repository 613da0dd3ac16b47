; after parse, language albs-syntax, source albs, format 1
(program
  (do (call (builtin print) (string "hi"))))
