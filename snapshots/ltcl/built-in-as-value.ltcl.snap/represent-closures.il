; after represent-closures, language ltcl-closures, source ltcl, format 1
(program
  (function apply (action.1)
    (block
      (let is-println.1 (? action.1 (builtin println)))
      (if is-println.1 (call-builtin println 7) (call-closure @2:21 action.1))))

  (block
    (call-known (function-ref apply) (builtin println))
    null))
