; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function main ((args.1 (list (list chr)))) int
    (block
      (rtn (call (builtin listLength) args.1)))))
