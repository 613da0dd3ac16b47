; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (n.1)
    (block
      (set n.1 1)
      (while (< @3:10 n.1 100) (set n.1 (* @3:25 n.1 2)))
      (call @4:1 (builtin println) n.1))))
