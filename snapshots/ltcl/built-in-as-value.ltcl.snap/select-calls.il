; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function twice (action.1 x.1)
    (block
      (block
        (let is-println.1 (? action.1 (builtin println)))
        (if is-println.1 (call-builtin println x.1) (call-closure @2:24 action.1 x.1)))
      (block
        (let is-println.2 (? action.1 (builtin println)))
        (if is-println.2 (call-builtin println x.1) (call-closure @2:39 action.1 x.1)))))

  (block
    (call-known (function-ref twice) (builtin println) (string "echo"))
    null))
