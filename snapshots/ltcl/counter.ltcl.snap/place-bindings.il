; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function counter (count.1)
    (block
      (letrec
        (define tick.1 (lambda () (set count.1 (+ @3:30 count.1 1)))))
      (call @4:3 tick.1)))

  (call @6:1 (builtin println) (call @6:14 (function-ref counter) 0)))
