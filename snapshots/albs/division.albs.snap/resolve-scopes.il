; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (rtn (/ 60 people.1 @2:37))))

  (do (call (builtin print) (call (global share) 4)))
  (do (call (builtin print) (call (global share) 0))))
