; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 outer.1)
    (block
      (declare println.1 (builtin println))
      (declare outer.1
        (lambda (n.1)
          (locals (first.1 second.1)
            (block
              (declare first.1 (lambda () (call @3:17 (lookup @3:22 second second.1))))
              (declare second.1 (lambda () (lookup @4:18 n n.1)))
              (call @5:3 (lookup @5:8 first first.1))))))
      (call @7:1 (lookup @7:6 println println.1) (call @7:14 (lookup @7:19 outer outer.1) 6)))))
