; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (block
    (let n.1 1)
    (call @3:1 (builtin println) (+ @3:16 n.1 (set n.1 5)))))
