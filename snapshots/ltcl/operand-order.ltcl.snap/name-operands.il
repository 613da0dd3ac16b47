; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (block
    (let n.1 1)
    (let n.2 n.1)
    (set n.1 5)
    (let sum.1 (+ @3:16 n.2 n.1))
    (call @3:1 (builtin println) sum.1)))
