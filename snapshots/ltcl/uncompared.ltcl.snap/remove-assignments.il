; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function ticker (n.1)
    (block
      (let n.2 (box n.1))
      (lambda ()
        (block
          (let n.3 (unbox n.2))
          (let sum.1 (+ @2:29 n.3 1))
          (set-box n.2 sum.1)))))

  (block
    (let result.1 (call @3:29 (builtin createArray) 1))
    (let result.2 (call @3:53 (function-ref ticker) 4))
    (let held.1 (call @3:12 (builtin arrayInsert) result.1 0 result.2))
    (let result.3 (call @4:19 (builtin arrayLookup) held.1 0))
    (let result.4 (call @4:14 result.3))
    (call @4:1 (builtin println) result.4)
    null))
