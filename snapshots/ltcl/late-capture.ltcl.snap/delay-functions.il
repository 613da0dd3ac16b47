; after delay-functions, language ltcl-top-level, source ltcl, format 1
(program
  (function square (n.1)
    (locals (area.1 side.1)
      (block
        (set side.1 (+ @3:16 n.1 1))
        (set area.1 (lambda () (* @2:21 side.1 side.1)))
        (call @4:3 area.1))))

  (block
    (call @6:1 (function-ref square) 3)))
