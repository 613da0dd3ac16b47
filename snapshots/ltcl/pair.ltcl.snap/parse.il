; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def same (pair)
      (? (call @2:18 (name @2:23 arrayLookup) (name @2:35 pair) 0)
        (call @2:46 (name @2:51 arrayLookup) (name @2:63 pair) 1)))
    (var outer
      (call @3:13 (name @3:18 arrayInsert) (call @3:30 (name @3:35 createArray) 1) 0
        (call @3:54 (name @3:59 createArray) 2)))
    (call @4:1 (name @4:6 println)
      (call @4:14 (name @4:19 same) (call @4:24 (name @4:29 arrayLookup) (name @4:41 outer) 0)))))
