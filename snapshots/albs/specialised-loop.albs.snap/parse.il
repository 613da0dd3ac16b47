; after parse, language albs-syntax, source albs, format 1
(program
  (define total ((param measure (fn ((list int)) int)) (param n int)) int
    (block
      (if (== n 0)
        (block
          (rtn 0))
        (block))
      (rtn (+ (call measure (list n n)) (call total measure (- n 1))))))

  (define size ((param xs (list int))) int
    (block
      (rtn (call (builtin listLength) xs))))

  (do (call (builtin print) (call total size 3))))
