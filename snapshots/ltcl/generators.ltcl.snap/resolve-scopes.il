; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 count.1 twice.1 i.1 sums.1)
    (block
      (declare println.1 (builtin println))
      (declare count.1
        (lambda (n.1) (lambda () (update (lookup @2:22 n n.1) (+ @2:28 (lookup @2:26 n n.1) 1)))))
      (declare twice.1
        (lambda (next.1)
          (lambda ()
            (+ @3:37 (call @3:25 (lookup @3:30 next next.1))
              (call @3:39 (lookup @3:44 next next.1))))))
      (declare i.1 0)
      (while (< @5:10 (lookup @5:8 i i.1) 2)
        (block
          (declare sums.1
            (call @6:14 (lookup @6:19 twice twice.1)
              (call @6:25 (lookup @6:30 count count.1) (lookup @6:36 i i.1))))
          (update (lookup @7:3 i i.1)
            (+ @7:19 (call @7:7 (lookup @7:12 sums sums.1)) (call @7:21 (lookup @7:26 sums sums.1)))
            )))
      (call @9:1 (lookup @9:6 println println.1) (lookup @9:14 i i.1)))))
