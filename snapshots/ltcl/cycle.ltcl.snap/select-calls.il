; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let ring.1 (call-builtin @2:12 createArray 1))
    (call-builtin @3:1 arrayInsert ring.1 0 ring.1)
    (let result.1 (call-builtin @4:21 arrayLookup ring.1 0))
    (let same.1 (? ring.1 result.1))
    (call-builtin println same.1)
    null))
