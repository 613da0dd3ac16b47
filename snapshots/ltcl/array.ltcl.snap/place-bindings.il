; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (block
    (let pair.1 (call @2:12 (builtin createArray) 2))
    (call @3:1 (builtin arrayInsert) pair.1 0 20)
    (call @4:1 (builtin println) (+ @4:16 1 (call @4:18 (builtin arrayLookup) pair.1 0)))))
