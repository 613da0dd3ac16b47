; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function add ((a.1 int) (b.1 int)) int
    (block
      (rtn (+ a.1 b.1))))

  (do (call (global add) 1))
  (do (call (builtin print) (call (global add) 1 2 3))))
