; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (apply.1)
    (block
      (set apply.1 (lambda (action.1) (call @2:21 action.1 7)))
      (call @3:1 apply.1 (builtin println)))))
