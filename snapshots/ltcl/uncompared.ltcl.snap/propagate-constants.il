; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (ticker.1 held.1)
    (block
      (set ticker.1 (lambda (n.1) (lambda () (set n.1 (+ @2:29 n.1 1)))))
      (set held.1
        (call @3:12 (builtin arrayInsert) (call @3:29 (builtin createArray) 1) 0
          (call @3:53 ticker.1 4)))
      (call @4:1 (builtin println) (call @4:14 (call @4:19 (builtin arrayLookup) held.1 0))))))
