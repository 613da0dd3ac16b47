; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 same.1 outer.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare same.1
        (lambda (pair.1)
          (? (call @2:18 (lookup @2:23 arrayLookup arrayLookup.1) (lookup @2:35 pair pair.1) 0)
            (call @2:46 (lookup @2:51 arrayLookup arrayLookup.1) (lookup @2:63 pair pair.1) 1))))
      (declare outer.1
        (call @3:13 (lookup @3:18 arrayInsert arrayInsert.1)
          (call @3:30 (lookup @3:35 createArray createArray.1) 1) 0
          (call @3:54 (lookup @3:59 createArray createArray.1) 2)))
      (call @4:1 (lookup @4:6 println println.1)
        (call @4:14 (lookup @4:19 same same.1)
          (call @4:24 (lookup @4:29 arrayLookup arrayLookup.1) (lookup @4:41 outer outer.1) 0))))))
