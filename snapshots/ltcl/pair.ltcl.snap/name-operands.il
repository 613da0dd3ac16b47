; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (function same (pair.1)
    (block
      (let result.1 (call @2:18 (builtin arrayLookup) pair.1 0))
      (let result.2 (call @2:46 (builtin arrayLookup) pair.1 1))
      (? result.1 result.2)))

  (block
    (let result.1 (call @3:30 (builtin createArray) 1))
    (let result.2 (call @3:54 (builtin createArray) 2))
    (let outer.1 (call @3:13 (builtin arrayInsert) result.1 0 result.2))
    (let result.3 (call @4:24 (builtin arrayLookup) outer.1 0))
    (let result.4 (call @4:14 (function-ref same) result.3))
    (call @4:1 (builtin println) result.4)))
