; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (global calls)

  (function note ()
    (block
      (let calls.1 (global calls))
      (let sum.1 (+ @3:28 calls.1 1))
      (set-global calls sum.1)))

  (block
    (set-global calls 0)
    (call-known (function-ref note))
    (let result.1 (call-known (function-ref note)))
    (call-builtin println result.1)
    null))
