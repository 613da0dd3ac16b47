; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function same (pair.1)
    (block
      (let result.1 (call-builtin @2:18 arrayLookup pair.1 0))
      (let result.2 (call-builtin @2:46 arrayLookup pair.1 1))
      (? result.1 result.2)))

  (block
    (let result.1 (call-builtin @3:30 createArray 1))
    (let result.2 (call-builtin @3:54 createArray 2))
    (let outer.1 (call-builtin @3:13 arrayInsert result.1 0 result.2))
    (let result.3 (call-builtin @4:24 arrayLookup outer.1 0))
    (let result.4 (call-known (function-ref same) result.3))
    (call-builtin println result.4)
    null))
