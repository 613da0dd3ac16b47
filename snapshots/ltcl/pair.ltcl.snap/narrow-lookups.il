; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 same.1 outer.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare same.1
        (lambda (pair.1)
          (? (call @2:18 arrayLookup.1 pair.1 0) (call @2:46 arrayLookup.1 pair.1 1))))
      (declare outer.1
        (call @3:13 arrayInsert.1 (call @3:30 createArray.1 1) 0 (call @3:54 createArray.1 2)))
      (call @4:1 println.1 (call @4:14 same.1 (call @4:24 arrayLookup.1 outer.1 0))))))
