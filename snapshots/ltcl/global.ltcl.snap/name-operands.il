; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (global calls)

  (function note ()
    (block
      (let calls.1 (global calls))
      (let sum.1 (+ @3:28 calls.1 1))
      (set-global calls sum.1)))

  (block
    (set-global calls 0)
    (call @4:1 (function-ref note))
    (let result.1 (call @5:14 (function-ref note)))
    (call @5:1 (builtin println) result.1)))
