; after parse, language albs-syntax, source albs, format 1
(program
  (define tries ((param xs (list int))) int
    (block
      (if (== xs (list))
        (block
          (rtn 0))
        (block))
      (let rest (list int) (call (builtin tail) xs))
      (rtn
        (+
          (+ (call (builtin head @5:9) (+ (list 1) rest))
            (call (builtin head @5:29) (+ (list 2) rest))) (call tries rest)))))

  (do (call (builtin print) (call tries (list 7 8 9)))))
