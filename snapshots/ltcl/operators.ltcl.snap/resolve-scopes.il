; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 between.1)
    (block
      (declare println.1 (builtin println))
      (declare between.1
        (lambda (n.1 low.1 high.1)
          (when (> @2:31 (lookup @2:29 n n.1) (lookup @2:33 low low.1))
            (< @2:41 (lookup @2:39 n n.1) (lookup @2:43 high high.1)))))
      (call @3:1 (lookup @3:6 println println.1)
        (if (call @3:14 (lookup @3:19 between between.1) (- @3:30 10 (- @3:34 3 2)) 0 9)
          true
          (string "outside"))))))
