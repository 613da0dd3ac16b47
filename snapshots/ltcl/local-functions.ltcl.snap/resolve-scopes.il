; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 collatz.1)
    (block
      (declare println.1 (builtin println))
      (declare collatz.1
        (lambda (start.1)
          (locals (steps.1 goal.1 next.1)
            (block
              (declare steps.1
                (lambda (n.1)
                  (if (? (lookup @3:22 n n.1) (lookup @3:26 goal goal.1))
                    0
                    (+ @3:47 1
                      (call @3:49 (lookup @3:54 steps steps.1)
                        (call @3:60 (lookup @3:65 next next.1) (lookup @3:70 n n.1)))))))
              (declare goal.1 (/ @4:20 (lookup @4:14 start start.1) (lookup @4:22 start start.1)))
              (declare next.1
                (lambda (n.2)
                  (if (? 0 (% @5:27 (lookup @5:25 n n.2) 2))
                    (/ @5:36 (lookup @5:34 n n.2) 2)
                    (+ @5:51 1 (* @5:55 3 (lookup @5:57 n n.2))))))
              (call @6:3 (lookup @6:8 steps steps.1) (lookup @6:14 start start.1))))))
      (call @8:1 (lookup @8:6 println println.1) (call @8:14 (lookup @8:19 collatz collatz.1) 6)))))
