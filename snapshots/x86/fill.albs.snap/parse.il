; after parse, language albs-syntax, source albs, format 1
(program
  (define fill ((param n int) (param xs (list int))) (list int)
    (block
      (if (== n 0)
        (block
          (rtn xs))
        (block))
      (rtn (call fill (- n 1) (call (builtin listAdd @4:23) n xs)))))

  (do (call (builtin print) (call (builtin listLength) (call fill 3 (list))))))
