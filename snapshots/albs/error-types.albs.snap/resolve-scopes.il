; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (declare-global price flt)
  (set-global price 2.5)
  (do (call (builtin print) (* (global price) 2)))
  (declare-global word (list chr))
  (set-global word (list 'o' (list-of chr 'k')))
  (if (call (builtin listLength) (global word))
    (block
      (do (call (builtin print) (global word))))
    (block)))
