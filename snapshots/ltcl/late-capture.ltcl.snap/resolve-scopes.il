; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (square.1)
    (block
      (declare square.1
        (lambda (n.1)
          (locals (area.1 side.1)
            (block
              (declare area.1
                (lambda () (* @2:21 (lookup @2:16 side side.1) (lookup @2:23 side side.1))))
              (declare side.1 (+ @3:16 (lookup @3:14 n n.1) 1))
              (call @4:3 (lookup @4:8 area area.1))))))
      (call @6:1 (lookup @6:6 square square.1) 3))))
