; after box-captured-variables, language ltcl-boxed, source ltcl, format 1
(program
  (function counter (count.1)
    (block
      (let count.2 (box count.1))
      (letrec
        (define tick.1 (lambda () (set-box count.2 (+ @3:30 (unbox count.2) 1)))))
      (call @4:3 tick.1)))

  (call @6:1 (builtin println) (call @6:14 (function-ref counter) 0)))
