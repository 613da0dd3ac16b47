; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (ring.1)
    (block
      (set ring.1 (call @2:12 (builtin createArray) 1))
      (call @3:1 (builtin arrayInsert) ring.1 0 ring.1)
      (call @4:1 (builtin println) (? ring.1 (call @4:21 (builtin arrayLookup) ring.1 0))))))
