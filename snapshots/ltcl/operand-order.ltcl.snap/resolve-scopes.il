; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 n.1)
    (block
      (declare println.1 (builtin println))
      (declare n.1 1)
      (call @3:1 (lookup @3:6 println println.1)
        (+ @3:16 (lookup @3:14 n n.1) (update (lookup @3:18 n n.1) 5))))))
