; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var outer
      (# (n)
        (block
          (var first (# () (call @3:17 (name @3:22 second))))
          (var second (# () (name @4:18 n)))
          (call @5:3 (name @5:8 first)))))
    (call @7:1 (name @7:6 println) (call @7:14 (name @7:19 outer) 6))))
