; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function twice (action.1 x.1)
    (block
      (call @2:24 action.1 x.1)
      (call @2:39 action.1 x.1)))

  (block
    (call @3:1 (function-ref twice) (builtin println) (string "echo"))))
