; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (block
    (let pair.1 (call @2:12 (builtin createArray) 2))
    (call @3:1 (builtin arrayInsert) pair.1 0 20)
    (let result.1 (call @4:18 (builtin arrayLookup) pair.1 0))
    (let sum.1 (+ @4:16 1 result.1))
    (call @4:1 (builtin println) sum.1)))
