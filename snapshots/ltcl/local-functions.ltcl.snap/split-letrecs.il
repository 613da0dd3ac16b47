; after split-letrecs, language ltcl-grouped, source ltcl, format 1
(program
  (function outer (n.1)
    (block
      (letrec
        (define second.1 (lambda () n.1)))
      (letrec
        (define first.1 (lambda () (call-known second.1))))
      (call-known first.1)))

  (block
    (let result.1 (call-known (function-ref outer) 6))
    (call-builtin println result.1)
    null))
