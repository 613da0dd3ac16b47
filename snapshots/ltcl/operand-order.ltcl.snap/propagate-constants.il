; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (n.1)
    (block
      (set n.1 1)
      (call @3:1 (builtin println) (+ @3:16 n.1 (set n.1 5))))))
