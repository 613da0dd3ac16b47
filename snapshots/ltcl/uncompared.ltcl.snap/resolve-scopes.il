; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 ticker.1 held.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare ticker.1
        (lambda (n.1) (lambda () (update (lookup @2:23 n n.1) (+ @2:29 (lookup @2:27 n n.1) 1)))))
      (declare held.1
        (call @3:12 (lookup @3:17 arrayInsert arrayInsert.1)
          (call @3:29 (lookup @3:34 createArray createArray.1) 1) 0
          (call @3:53 (lookup @3:58 ticker ticker.1) 4)))
      (call @4:1 (lookup @4:6 println println.1)
        (call @4:14
          (call @4:19 (lookup @4:24 arrayLookup arrayLookup.1) (lookup @4:36 held held.1) 0))))))
