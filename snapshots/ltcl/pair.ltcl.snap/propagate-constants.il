; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (same.1 outer.1)
    (block
      (set same.1
        (lambda (pair.1)
          (? (call @2:18 (builtin arrayLookup) pair.1 0)
            (call @2:46 (builtin arrayLookup) pair.1 1))))
      (set outer.1
        (call @3:13 (builtin arrayInsert) (call @3:30 (builtin createArray) 1) 0
          (call @3:54 (builtin createArray) 2)))
      (call @4:1 (builtin println) (call @4:14 same.1 (call @4:24 (builtin arrayLookup) outer.1 0)))
      )))
