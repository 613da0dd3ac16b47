; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function square (n.1)
    (* @2:19 n.1 n.1))

  (block
    (let result.1 (call-known (function-ref square) 12))
    (call-builtin println result.1)
    null))
