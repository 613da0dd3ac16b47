; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let pair.1 (call-builtin @2:12 createArray 2))
    (call-builtin @3:1 arrayInsert pair.1 0 20)
    (let result.1 (call-builtin @4:18 arrayLookup pair.1 0))
    (let sum.1 (+ @4:16 1 result.1))
    (call-builtin println sum.1)
    null))
