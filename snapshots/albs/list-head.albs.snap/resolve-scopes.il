; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (block
      (if (== (call (builtin listLength) xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn (call (builtin head @4:9) xs.1))))

  (do (call (builtin print) (call (global first) (list 7)))))
