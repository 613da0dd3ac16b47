; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var counter
      (# (count)
        (block
          (var tick (# () (= @3:16 count (+ @3:30 (name @3:24 count) 1))))
          (call @4:3 (name @4:8 tick)))))
    (call @6:1 (name @6:6 println) (call @6:14 (name @6:19 counter) 0))))
