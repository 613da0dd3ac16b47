; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function square (n.1)
    (* @2:19 n.1 n.1))

  (call @3:1 (builtin println) (call @3:14 (function-ref square) 12)))
