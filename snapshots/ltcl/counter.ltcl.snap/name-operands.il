; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (function counter (count.1)
    (block
      (let count.2 (box count.1))
      (letrec
        (define tick.1
          (lambda ()
            (block
              (let count.3 (unbox count.2))
              (let sum.1 (+ @3:30 count.3 1))
              (set-box count.2 sum.1)))))
      (call @4:3 tick.1)))

  (block
    (let result.1 (call @6:14 (function-ref counter) 0))
    (call @6:1 (builtin println) result.1)))
