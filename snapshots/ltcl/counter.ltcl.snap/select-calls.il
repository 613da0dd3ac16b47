; after select-calls, language ltcl-calls, source ltcl, format 1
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
      (call-known tick.1)))

  (block
    (let result.1 (call-known (function-ref counter) 0))
    (call-builtin println result.1)
    null))
