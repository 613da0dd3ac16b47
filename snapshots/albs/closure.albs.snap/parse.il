; after parse, language albs-syntax, source albs, format 1
(program
  (define adder ((param step int)) (fn (int) int)
    (block
      (define add ((param n int)) int
        (block
          (rtn (+ n step))))
      (rtn add)))

  (do (call (builtin print) (call adder 1 5))))
