; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (block
    (let n.1
      (loop (n.2) (1)
        (block
          (let test.1 (< @3:10 n.2 100))
          (if test.1
            (block
              (let n.3 (* @3:25 n.2 2))
              (again n.3))
            n.2))))
    (call @4:1 (builtin println) n.1)
    null))
