; after declare-functions, language albs-declared, source albs, format 1
(program
  (define adder ((param step int)) (fn (int) int)
    (block
      (declare add (fn (int) int))
      (define add ((param n int)) int
        (block
          (rtn (+ n step))))
      (rtn add)))

  (do (call (builtin print) (call adder 1 5))))
