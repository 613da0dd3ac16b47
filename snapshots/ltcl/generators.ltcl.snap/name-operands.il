; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (function count (n.1)
    (block
      (let n.2 (box n.1))
      (lambda ()
        (block
          (let n.3 (unbox n.2))
          (let sum.1 (+ @2:28 n.3 1))
          (set-box n.2 sum.1)))))

  (function twice (next.1)
    (lambda ()
      (block
        (let result.1 (call @3:25 next.1))
        (let result.2 (call @3:39 next.1))
        (+ @3:37 result.1 result.2))))

  (block
    (let i.1 0)
    (while
      (block
        (let test.1 (< @5:10 i.1 2))
        test.1)
      (block
        (let result.1 (call @6:25 (function-ref count) i.1))
        (let sums.1 (call @6:14 (function-ref twice) result.1))
        (let result.2 (call @7:7 sums.1))
        (let result.3 (call @7:21 sums.1))
        (set i.1 (+ @7:19 result.2 result.3))
        i.1))
    (call @9:1 (builtin println) i.1)))
