; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function outer (n.1)
    (block
      (letrec
        (define first.1 (lambda () (call @3:17 second.1)))
        (define second.1 (lambda () n.1)))
      (call @5:3 first.1)))

  (block
    (let result.1 (call @7:14 (function-ref outer) 6))
    (call @7:1 (builtin println) result.1)
    null))
