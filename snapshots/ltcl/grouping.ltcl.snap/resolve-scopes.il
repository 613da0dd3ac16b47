; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1)
    (block
      (declare println.1 (builtin println))
      (call @2:1 (lookup @2:6 println println.1) (- @2:17 10 (- @2:21 3 2))))))
