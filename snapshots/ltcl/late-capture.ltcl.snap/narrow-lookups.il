; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (square.1)
    (block
      (declare square.1
        (lambda (n.1)
          (locals (area.1 side.1)
            (block
              (declare area.1 (lambda () (* @2:21 side.1 side.1)))
              (declare side.1 (+ @3:16 n.1 1))
              (call @4:3 area.1)))))
      (call @6:1 square.1 3))))
