; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var count (# (n) (# () (= @2:22 n (+ @2:28 (name @2:26 n) 1)))))
    (var twice
      (# (next) (# () (+ @3:37 (call @3:25 (name @3:30 next)) (call @3:39 (name @3:44 next))))))
    (var i 0)
    (while (< @5:10 (name @5:8 i) 2)
      (block
        (var sums (call @6:14 (name @6:19 twice) (call @6:25 (name @6:30 count) (name @6:36 i))))
        (= @7:3 i (+ @7:19 (call @7:7 (name @7:12 sums)) (call @7:21 (name @7:26 sums))))))
    (call @9:1 (name @9:6 println) (name @9:14 i))))
