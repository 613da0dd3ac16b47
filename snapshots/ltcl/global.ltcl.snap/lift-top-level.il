; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (global calls)

  (function note ()
    (set-global calls (+ @3:28 (global calls) 1)))

  (block
    (set-global calls 0)
    (call @4:1 (function-ref note))
    (call @5:1 (builtin println) (call @5:14 (function-ref note)))))
