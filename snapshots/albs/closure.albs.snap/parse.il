; after parse, language albs-syntax, source albs, format 1
(program
  (define adder ((param step int)) (fn (int) int)
    (block
      (define add ((param n int)) int
        (block
          (rtn (+ n step))))
      (rtn add)))

  (do
    (call (builtin print)
      (call (builtin listGet @6:7) (list (call adder 1) (call adder 10))
        (call (builtin listLength) (builtin input)) 5))))
