; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (block
    (let closure.1 (lambda () (call @2:12 (builtin println) 1)))
    (call @2:1 closure.1)
    null))
