; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function apply (action.1)
    (call @2:21 action.1 7))

  (call @3:1 (function-ref apply) (builtin println)))
