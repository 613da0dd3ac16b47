; after parse, language albs-syntax, source albs, format 1
(program
  (define down ((param n int)) (list int)
    (block
      (if (== n 0)
        (block
          (rtn (list)))
        (block))
      (rtn (+ (list n) (call down (- n 1))))))

  (do (call (builtin print) (call (builtin listLength) (call down 3)))))
