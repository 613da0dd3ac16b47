; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var ring (call @2:12 (name @2:17 createArray) 1))
    (call @3:1 (name @3:6 arrayInsert) (name @3:18 ring) 0 (name @3:27 ring))
    (call @4:1 (name @4:6 println)
      (? (name @4:14 ring) (call @4:21 (name @4:26 arrayLookup) (name @4:38 ring) 0)))))
