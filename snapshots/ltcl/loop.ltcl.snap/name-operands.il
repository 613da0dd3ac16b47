; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (block
    (let n.1 1)
    (while
      (block
        (let test.1 (< @3:10 n.1 100))
        test.1)
      (block
        (set n.1 (* @3:25 n.1 2))
        n.1))
    (call @4:1 (builtin println) n.1)))
