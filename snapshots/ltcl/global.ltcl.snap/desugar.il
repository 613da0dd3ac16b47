; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var calls 0)
    (var note (# () (= @3:14 calls (+ @3:28 (name @3:22 calls) 1))))
    (call @4:1 (name @4:6 note))
    (call @5:1 (name @5:6 println) (call @5:14 (name @5:19 note)))))
