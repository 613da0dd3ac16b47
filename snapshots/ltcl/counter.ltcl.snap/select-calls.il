; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function counter (count.1 step.1)
    (block
      (let count.2 (box count.1))
      (lambda ()
        (block
          (let count.3 (unbox count.2))
          (let sum.1 (+ @2:48 count.3 step.1))
          (set-box count.2 sum.1)))))

  (block
    (let next.1 (call-known (function-ref counter) 0 5))
    (call-closure @4:1 next.1)
    (let result.1 (call-closure @5:14 next.1))
    (call-builtin println result.1)
    null))
