; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 ticker.1 held.1)
    (block
      (declare println.1 (builtin println))
      (declare createArray.1 (builtin createArray))
      (declare arrayInsert.1 (builtin arrayInsert))
      (declare arrayLookup.1 (builtin arrayLookup))
      (declare ticker.1 (lambda (n.1) (lambda () (set n.1 (+ @2:29 n.1 1)))))
      (declare held.1
        (call @3:12 arrayInsert.1 (call @3:29 createArray.1 1) 0 (call @3:53 ticker.1 4)))
      (call @4:1 println.1 (call @4:14 (call @4:19 arrayLookup.1 held.1 0))))))
