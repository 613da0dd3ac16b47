; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (twice.1)
    (block
      (set twice.1
        (lambda (action.1 x.1)
          (block
            (call @2:24 action.1 x.1)
            (call @2:39 action.1 x.1))))
      (call @3:1 twice.1 (builtin println) (string "echo")))))
