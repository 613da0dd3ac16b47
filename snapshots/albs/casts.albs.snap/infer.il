; after infer, language albs-typed, source albs, format 1
(program
  (do (print (list chr) (convert (list int) (list chr) (list-of int 111 107) @2:7))))
