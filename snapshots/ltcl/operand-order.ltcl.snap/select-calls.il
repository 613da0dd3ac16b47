; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let sum.1 (+ @3:16 1 5))
    (call-builtin println sum.1)
    null))
