; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 createArray.1 arrayInsert.1 arrayLookup.1 ticker.1 held.1)
    (block
      (set println.1 (builtin println))
      (set createArray.1 (builtin createArray))
      (set arrayInsert.1 (builtin arrayInsert))
      (set arrayLookup.1 (builtin arrayLookup))
      (set ticker.1 (lambda (n.1) (lambda () (set n.1 (+ @2:29 n.1 1)))))
      (set held.1 (call @3:12 arrayInsert.1 (call @3:29 createArray.1 1) 0 (call @3:53 ticker.1 4)))
      (call @4:1 println.1 (call @4:14 (call @4:19 arrayLookup.1 held.1 0))))))
