; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function apply (action.1)
    (call @2:21 action.1 7))

  (block
    (call @3:1 (function-ref apply) (builtin println))))
