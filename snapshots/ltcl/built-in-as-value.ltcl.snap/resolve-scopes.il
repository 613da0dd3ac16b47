; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 apply.1)
    (block
      (declare println.1 (builtin println))
      (declare apply.1 (lambda (action.1) (call @2:21 (lookup @2:26 action action.1) 7)))
      (call @3:1 (lookup @3:6 apply apply.1) (lookup @3:12 println println.1)))))
