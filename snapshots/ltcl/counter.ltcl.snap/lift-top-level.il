; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function counter (count.1 step.1)
    (lambda () (set count.1 (+ @2:48 count.1 step.1))))

  (locals (next.1)
    (block
      (set next.1 (call @3:12 (function-ref counter) 0 5))
      (call @4:1 next.1)
      (call @5:1 (builtin println) (call @5:14 next.1)))))
