; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (if (== n.1 0)
        (block
          (rtn (list)))
        (block))
      (rtn (+ (list n.1) (call (global down) (- n.1 1))))))

  (do (call (builtin print) (call (builtin listLength) (call (global down) 3)))))
