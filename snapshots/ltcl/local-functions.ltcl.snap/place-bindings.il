; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function collatz (start.1)
    (block
      (let goal.1 (/ @4:20 start.1 start.1))
      (letrec
        (define steps.1
          (lambda (n.1)
            (if (? n.1 goal.1) 0 (+ @3:47 1 (call @3:49 steps.1 (call @3:60 next.1 n.1))))))
        (define next.1
          (lambda (n.2) (if (? 0 (% @5:27 n.2 2)) (/ @5:36 n.2 2) (+ @5:51 1 (* @5:55 3 n.2))))))
      (call @6:3 steps.1 start.1)))

  (call @8:1 (builtin println) (call @8:14 (function-ref collatz) 6)))
