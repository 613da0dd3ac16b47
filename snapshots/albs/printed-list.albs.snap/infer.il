; after infer, language albs-typed, source albs, format 1
(program
  (do (print (list int) (list-of int 1 2))))
