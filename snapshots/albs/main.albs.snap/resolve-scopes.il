; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (do (call (builtin print) (call (builtin head @3:11) args.1)))
      (rtn (call (builtin listLength) args.1)))))
