; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (function probe (deeper.1)
    (block
      (let depth-declared.1 false)
      (if deeper.1
        (block
          (set depth-declared.1 true)
          2)
        deeper.1)
      (if depth-declared.1 2 1)))

  (block
    (let less.1 (< @7:27 1 0))
    (let result.1 (call @7:14 (function-ref probe) less.1))
    (call @7:1 (builtin println) result.1)))
