; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 twice.1)
    (block
      (declare println.1 (builtin println))
      (declare twice.1
        (lambda (action.1 x.1)
          (block
            (call @2:24 (lookup @2:29 action action.1) (lookup @2:36 x x.1))
            (call @2:39 (lookup @2:44 action action.1) (lookup @2:51 x x.1)))))
      (call @3:1 (lookup @3:6 twice twice.1) (lookup @3:12 println println.1) (string "echo")))))
