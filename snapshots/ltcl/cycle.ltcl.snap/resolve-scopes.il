; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 ring.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare ring.1 (call @2:12 (lookup @2:17 createArray createArray.1) 1))
      (call @3:1 (lookup @3:6 arrayInsert arrayInsert.1) (lookup @3:18 ring ring.1) 0
        (lookup @3:27 ring ring.1))
      (call @4:1 (lookup @4:6 println println.1)
        (? (lookup @4:14 ring ring.1)
          (call @4:21 (lookup @4:26 arrayLookup arrayLookup.1) (lookup @4:38 ring ring.1) 0))))))
