; after parse, language albs-syntax, source albs, format 1
(program
  (define main ((param args (list (list chr)))) int
    (block
      (do (call (builtin print) (call (builtin head @3:11) args)))
      (rtn (call (builtin listLength) args)))))
