; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function between (n.1)
    (block
      (let test.1 (> @2:20 n.1 0))
      (if test.1 (< @2:28 n.1 9) test.1)))

  (block
    (let result.1 (call @3:14 (function-ref between) 5))
    (call @3:1 (builtin println) result.1)
    null))
