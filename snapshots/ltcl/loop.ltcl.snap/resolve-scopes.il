; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 n.1)
    (block
      (declare println.1 (builtin println))
      (declare n.1 1)
      (while (< @3:10 (lookup @3:8 n n.1) 100)
        (update (lookup @3:19 n n.1) (* @3:25 (lookup @3:23 n n.1) 2)))
      (call @4:1 (lookup @4:6 println println.1) (lookup @4:14 n n.1)))))
