; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function probe (deeper.1)
    (block
      (let depth-declared.1 (if deeper.1 true false))
      (if depth-declared.1 2 1)))

  (block
    (let less.1 (< @7:27 1 0))
    (let result.1 (call-known (function-ref probe) less.1))
    (call-builtin println result.1)
    null))
