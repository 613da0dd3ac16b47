; after box-captured-variables, language ltcl-boxed, source ltcl, format 1
(program
  (function ticker (n.1)
    (block
      (let n.2 (box n.1))
      (lambda () (set-box n.2 (+ @2:29 (unbox n.2) 1)))))

  (block
    (let held.1
      (call @3:12 (builtin arrayInsert) (call @3:29 (builtin createArray) 1) 0
        (call @3:53 (function-ref ticker) 4)))
    (call @4:1 (builtin println) (call @4:14 (call @4:19 (builtin arrayLookup) held.1 0)))))
