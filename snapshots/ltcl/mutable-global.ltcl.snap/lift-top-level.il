; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (global total)

  (function advance ()
    (set-global total (+ @2:31 (global total) 5)))

  (block
    (set-global total 0)
    (call @3:1 (function-ref advance))))
