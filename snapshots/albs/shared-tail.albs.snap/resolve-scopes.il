; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (block
      (if (== xs.1 (list))
        (block
          (rtn 0))
        (block))
      (let (rest.1 (list int)) (call (builtin tail) xs.1))
      (rtn
        (+
          (+ (call (builtin head @5:9) (+ (list 1) rest.1))
            (call (builtin head @5:29) (+ (list 2) rest.1))) (call (global tries) rest.1)))))

  (do (call (builtin print) (call (global tries) (list 7 8 9)))))
