; after infer, language albs-typed, source albs, format 1
(program
  (do
    (print (list (list (list chr)))
      (list-of (list (list chr)) (list-of (list chr) (list-of chr 'a') (list-of chr 'b'))
        (list-of (list chr))))))
