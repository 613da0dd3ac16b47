; after place-bindings, language ltcl-bound, source ltcl, format 1
(program
  (function count (n.1)
    (lambda () (set n.1 (+ @2:28 n.1 1))))

  (function twice (next.1)
    (lambda () (+ @3:37 (call @3:25 next.1) (call @3:39 next.1))))

  (block
    (let i.1 0)
    (while (< @5:10 i.1 2)
      (block
        (let sums.1 (call @6:14 (function-ref twice) (call @6:25 (function-ref count) i.1)))
        (set i.1 (+ @7:19 (call @7:7 sums.1) (call @7:21 sums.1)))))
    (call @9:1 (builtin println) i.1)))
