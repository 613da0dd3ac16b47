; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (call @2:1 (lambda () (call @2:12 (builtin println) 1))))
