; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 square.1)
    (block
      (declare println.1 (builtin println))
      (declare square.1 (lambda (n.1) (* @2:19 (lookup @2:17 n n.1) (lookup @2:21 n n.1))))
      (call @3:1 (lookup @3:6 println println.1) (call @3:14 (lookup @3:19 square square.1) 12)))))
