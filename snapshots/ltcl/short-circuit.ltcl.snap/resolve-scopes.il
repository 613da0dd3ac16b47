; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 between.1)
    (block
      (declare println.1 (builtin println))
      (declare between.1
        (lambda (n.1) (when (> @2:20 (lookup @2:18 n n.1) 0) (< @2:28 (lookup @2:26 n n.1) 9))))
      (call @3:1 (lookup @3:6 println println.1) (call @3:14 (lookup @3:19 between between.1) 5)))))
