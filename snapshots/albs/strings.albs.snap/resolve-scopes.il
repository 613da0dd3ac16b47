; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global word (list chr))
  (set-global word (list-of chr 'h' 'i'))
  (do (call (builtin print) (+ (global word) (list-of chr '!' '\x0a')))))
