; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function square (n.1)
    (block
      (let side.1 (+ @3:16 n.1 1))
      (letrec
        (define area.1 (lambda () (* @2:21 side.1 side.1))))
      (call @4:3 area.1)))

  (call @6:1 (function-ref square) 3))
