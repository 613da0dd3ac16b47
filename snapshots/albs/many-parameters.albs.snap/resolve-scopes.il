; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (block
      (if (== xs.1 (list))
        (block
          (rtn 0))
        (block))
      (rtn
        (+
          (* (* (call (builtin head @4:9) xs.1) (call (builtin head @4:19) ys.1))
            (call (builtin head @4:29) zs.1))
          (call (global dot) (call (builtin tail) xs.1) (call (builtin tail) ys.1)
            (call (builtin tail) zs.1))))))

  (do (call (builtin print) (call (global dot) (list 1 2) (list 3 4) (list 5 6)))))
