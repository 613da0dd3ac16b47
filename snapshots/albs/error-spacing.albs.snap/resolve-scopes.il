; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global n int)
  (set-global n 5)
  (declare-global xs (list int))
  (set-global xs (list 1 2))
  (do (call (builtin print) (call (global n) -1)))
  (do (call (builtin print) (call (builtin listLength) (+ (global xs) 1)))))
