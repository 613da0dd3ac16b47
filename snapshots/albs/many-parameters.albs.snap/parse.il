; after parse, language albs-syntax, source albs, format 1
(program
  (define dot ((param xs (list int)) (param ys (list int)) (param zs (list int))) int
    (block
      (if (== xs (list))
        (block
          (rtn 0))
        (block))
      (rtn
        (+
          (* (* (call (builtin head @4:9) xs) (call (builtin head @4:19) ys))
            (call (builtin head @4:29) zs))
          (call dot (call (builtin tail) xs) (call (builtin tail) ys) (call (builtin tail) zs))))))

  (do (call (builtin print) (call dot (list 1 2) (list 3 4) (list 5 6)))))
