; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global none (list flt))
  (set-global none (list))
  (do (call (builtin print) (call (builtin listLength) (global none)))))
