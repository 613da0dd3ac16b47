; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (if (< n.1 2)
        (block
          (rtn 1))
        (block))
      (rtn (+ (call (global stairs) (- n.1 1)) (call (global stairs) (- n.1 2))))))

  (do (call (builtin print) (call (global stairs) 5))))
