; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function collatz (start.1)
    (block
      (let goal.1 (/ @4:20 start.1 start.1))
      (letrec
        (define steps.1
          (lambda (n.1)
            (block
              (let test.1 (? n.1 goal.1))
              (if test.1 0
                (block
                  (let result.1 (call-known next.1 n.1))
                  (let result.2 (call-known steps.1 result.1))
                  (+ @3:47 1 result.2))))))
        (define next.1
          (lambda (n.2)
            (block
              (let remainder.1 (% @5:27 n.2 2))
              (let test.2 (? 0 remainder.1))
              (if test.2
                (/ @5:36 n.2 2)
                (block
                  (let product.1 (* @5:55 3 n.2))
                  (+ @5:51 1 product.1)))))))
      (call-known steps.1 start.1)))

  (block
    (let result.1 (call-known (function-ref collatz) 6))
    (call-builtin println result.1)
    null))
