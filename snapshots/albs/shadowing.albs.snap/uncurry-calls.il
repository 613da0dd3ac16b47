; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (declare-global n int)
  (set-global n 1)

  (function bump ((step.1 int)) int
    (block
      (let (n.1 int) (+ int (global n) step.1))
      (rtn n.1)))

  (do (print int (apply (global bump) 2))))
