; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (global total)

  (function advance ()
    (block
      (let total.1 (global total))
      (let sum.1 (+ @2:31 total.1 5))
      (set-global total sum.1)))

  (block
    (set-global total 0)
    (call @3:1 (function-ref advance))))
