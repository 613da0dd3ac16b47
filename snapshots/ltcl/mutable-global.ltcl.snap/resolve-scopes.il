; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (total.1 advance.1)
    (block
      (declare total.1 0)
      (declare advance.1
        (lambda () (update (lookup @2:17 total total.1) (+ @2:31 (lookup @2:25 total total.1) 5))))
      (call @3:1 (lookup @3:6 advance advance.1)))))
