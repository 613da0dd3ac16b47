; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 count.1 twice.1 i.1 sums.1)
    (block
      (declare println.1 (builtin println))
      (declare count.1 (lambda (n.1) (lambda () (set n.1 (+ @2:28 n.1 1)))))
      (declare twice.1
        (lambda (next.1) (lambda () (+ @3:37 (call @3:25 next.1) (call @3:39 next.1)))))
      (declare i.1 0)
      (while (< @5:10 i.1 2)
        (block
          (declare sums.1 (call @6:14 twice.1 (call @6:25 count.1 i.1)))
          (set i.1 (+ @7:19 (call @7:7 sums.1) (call @7:21 sums.1)))))
      (call @9:1 println.1 i.1))))
