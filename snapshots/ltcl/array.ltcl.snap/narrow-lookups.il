; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 pair.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare pair.1 (call @2:12 createArray.1 2))
      (call @3:1 arrayInsert.1 pair.1 0 20)
      (call @4:1 println.1 (+ @4:16 1 (call @4:18 arrayLookup.1 pair.1 0))))))
