; after parse, language albs-syntax, source albs, format 1
(program
  (do (call (builtin print) (cast (list chr) (list 111 107) @2:7))))
