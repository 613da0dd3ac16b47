; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (square.1)
    (block
      (set square.1
        (lambda (n.1)
          (locals (area.1 side.1)
            (block
              (set area.1 (lambda () (* @2:21 side.1 side.1)))
              (set side.1 (+ @3:16 n.1 1))
              (call @4:3 area.1)))))
      (call @6:1 square.1 3))))
