; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (block
    (call @2:1 (builtin println) (- @2:17 10 (- @2:21 3 2)))))
