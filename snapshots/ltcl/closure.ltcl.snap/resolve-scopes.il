; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1)
    (block
      (declare println.1 (builtin println))
      (call @2:1 (lambda () (call @2:12 (lookup @2:17 println println.1) 1))))))
