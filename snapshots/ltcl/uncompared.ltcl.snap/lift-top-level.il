; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function ticker (n.1)
    (lambda () (set n.1 (+ @2:29 n.1 1))))

  (locals (held.1)
    (block
      (set held.1
        (call @3:12 (builtin arrayInsert) (call @3:29 (builtin createArray) 1) 0
          (call @3:53 (function-ref ticker) 4)))
      (call @4:1 (builtin println) (call @4:14 (call @4:19 (builtin arrayLookup) held.1 0))))))
