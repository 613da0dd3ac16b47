; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function counter (count.1)
    (locals (tick.1)
      (block
        (set tick.1 (lambda () (set count.1 (+ @3:30 count.1 1))))
        (call @4:3 tick.1))))

  (block
    (call @6:1 (builtin println) (call @6:14 (function-ref counter) 0))))
