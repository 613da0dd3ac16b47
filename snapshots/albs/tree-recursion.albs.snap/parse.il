; after parse, language albs-syntax, source albs, format 1
(program
  (define stairs ((param n int)) int
    (block
      (if (< n 2)
        (block
          (rtn 1))
        (block))
      (rtn (+ (call stairs (- n 1)) (call stairs (- n 2))))))

  (do (call (builtin print) (call stairs 5))))
