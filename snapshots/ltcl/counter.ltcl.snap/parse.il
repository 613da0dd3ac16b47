; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def counter (count step)
      (# () (= @2:34 count (+ @2:48 (name @2:42 count) (name @2:50 step)))))
    (var next (call @3:12 (name @3:17 counter) 0 5))
    (call @4:1 (name @4:6 next))
    (call @5:1 (name @5:6 println) (call @5:14 (name @5:19 next)))))
