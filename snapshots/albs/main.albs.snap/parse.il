; after parse, language albs-syntax, source albs, format 1
(program
  (define main ((param args (list (list chr)))) int
    (block
      (rtn (call (builtin listLength) args)))))
