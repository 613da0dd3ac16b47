; after infer, language albs-typed, source albs, format 1
(program
  (do (print (list chr) (list-of chr 'h' 'i'))))
