; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (block
      (if (== n.1 0)
        (block
          (rtn xs.1))
        (block))
      (rtn (call (global fill) (- n.1 1) (call (builtin listAdd @4:23) n.1 xs.1)))))

  (do (call (builtin print) (call (builtin listLength) (call (global fill) 3 (list))))))
