; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function probe (deeper.1)
    (block
      (let depth-declared.1 (if deeper.1 true false))
      (if depth-declared.1 2 1)))

  (block
    (let less.1 (< @7:27 0 1))
    (let result.1 (call-known (function-ref probe) less.1))
    (let less.2 (< @7:47 1 0))
    (let result.2 (call-known (function-ref probe) less.2))
    (let sum.1 (+ @7:32 result.1 result.2))
    (call-builtin println sum.1)
    null))
