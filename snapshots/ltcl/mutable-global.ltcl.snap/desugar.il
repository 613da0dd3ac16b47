; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var total 0)
    (var advance (# () (= @2:17 total (+ @2:31 (name @2:25 total) 5))))
    (call @3:1 (name @3:6 advance))))
