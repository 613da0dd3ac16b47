; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var pair (call @2:12 (name @2:17 createArray) 2))
    (call @3:1 (name @3:6 arrayInsert) (name @3:18 pair) 0 20)
    (call @4:1 (name @4:6 println)
      (+ @4:16 1 (call @4:18 (name @4:23 arrayLookup) (name @4:35 pair) 0)))))
