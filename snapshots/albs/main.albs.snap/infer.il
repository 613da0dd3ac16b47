; after infer, language albs-typed, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (rtn (listLength (list chr) args.1)))))
