; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function between (n.1)
    (when (> @2:20 n.1 0) (< @2:28 n.1 9)))

  (call @3:1 (builtin println) (call @3:14 (function-ref between) 5)))
