; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (call @2:1 (builtin println) (- @2:17 10 (- @2:21 3 2))))
