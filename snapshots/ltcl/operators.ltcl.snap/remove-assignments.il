; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function between (n.1 low.1 high.1)
    (block
      (let test.1 (> @2:31 n.1 low.1))
      (if test.1 (< @2:41 n.1 high.1) test.1)))

  (block
    (let difference.1 (- @3:34 3 2))
    (let difference.2 (- @3:30 10 difference.1))
    (let test.1 (call @3:14 (function-ref between) difference.2 0 9))
    (let value.1 (if test.1 true (string "outside")))
    (call @3:1 (builtin println) value.1)
    null))
