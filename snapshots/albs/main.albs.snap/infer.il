; after infer, language albs-typed, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (do (print (list chr) (head (list chr) args.1 @3:11)))
      (rtn (listLength (list chr) args.1)))))
