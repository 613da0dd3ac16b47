; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (counter.1 next.1)
    (block
      (set counter.1 (lambda (count.1 step.1) (lambda () (set count.1 (+ @2:48 count.1 step.1)))))
      (set next.1 (call @3:12 counter.1 0 5))
      (call @4:1 next.1)
      (call @5:1 (builtin println) (call @5:14 next.1)))))
