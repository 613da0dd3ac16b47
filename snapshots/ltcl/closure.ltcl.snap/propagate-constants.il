; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (block
    (call @2:1 (lambda () (call @2:12 (builtin println) 1)))))
