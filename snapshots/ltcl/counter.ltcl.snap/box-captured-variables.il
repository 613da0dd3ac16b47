; after box-captured-variables, language ltcl-boxed, source ltcl, format 1
(program
  (function counter (count.1 step.1)
    (block
      (let count.2 (box count.1))
      (lambda () (set-box count.2 (+ @2:48 (unbox count.2) step.1)))))

  (block
    (let next.1 (call @3:12 (function-ref counter) 0 5))
    (call @4:1 next.1)
    (call @5:1 (builtin println) (call @5:14 next.1))))
