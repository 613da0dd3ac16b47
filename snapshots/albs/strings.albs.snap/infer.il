; after infer, language albs-typed, source albs, format 1
(program
  (declare-global word (list chr))
  (set-global word (list-of chr 'h' 'i'))
  (do (print (list chr) (+ (list chr) (global word) (list-of chr '!' '\x0a')))))
