; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (block
    (let sum.1 (+ @3:16 1 5))
    (call @3:1 (builtin println) sum.1)
    null))
