; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function square (n.1)
    (* @2:19 n.1 n.1))

  (block
    (let result.1 (call @3:14 (function-ref square) 12))
    (call @3:1 (builtin println) result.1)
    null))
