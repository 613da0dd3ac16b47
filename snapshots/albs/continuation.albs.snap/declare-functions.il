; after declare-functions, language albs-declared, source albs, format 1
(program
  (define sum ((param n int) (param then (fn (int) int))) int
    (block
      (declare next (fn (int) int))
      (define next ((param total int)) int
        (block
          (rtn (call then (+ total n)))))
      (if (== n 0)
        (block
          (rtn (call then 0)))
        (block))
      (rtn (call sum (- n 1) next))))

  (define same ((param n int)) int
    (block
      (rtn n)))

  (do (call (builtin print) (call sum 4 same))))
