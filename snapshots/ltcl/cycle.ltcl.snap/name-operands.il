; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (block
    (let ring.1 (call @2:12 (builtin createArray) 1))
    (call @3:1 (builtin arrayInsert) ring.1 0 ring.1)
    (let result.1 (call @4:21 (builtin arrayLookup) ring.1 0))
    (let same.1 (? ring.1 result.1))
    (call @4:1 (builtin println) same.1)))
