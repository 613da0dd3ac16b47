; after parse, language albs-syntax, source albs, format 1
(program
  (define first ((param xs (list int))) int
    (block
      (if (== (call (builtin listLength) xs) 0)
        (block
          (rtn 0))
        (block))
      (rtn (call (builtin head @4:9) xs))))

  (do (call (builtin print) (call first (list 7)))))
