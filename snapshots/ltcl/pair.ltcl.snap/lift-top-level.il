; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function same (pair.1)
    (? (call @2:18 (builtin arrayLookup) pair.1 0) (call @2:46 (builtin arrayLookup) pair.1 1)))

  (locals (outer.1)
    (block
      (set outer.1
        (call @3:13 (builtin arrayInsert) (call @3:30 (builtin createArray) 1) 0
          (call @3:54 (builtin createArray) 2)))
      (call @4:1 (builtin println)
        (call @4:14 (function-ref same) (call @4:24 (builtin arrayLookup) outer.1 0))))))
