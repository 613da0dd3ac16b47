; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var ticker (# (n) (# () (= @2:23 n (+ @2:29 (name @2:27 n) 1)))))
    (var held
      (call @3:12 (name @3:17 arrayInsert) (call @3:29 (name @3:34 createArray) 1) 0
        (call @3:53 (name @3:58 ticker) 4)))
    (call @4:1 (name @4:6 println)
      (call @4:14 (call @4:19 (name @4:24 arrayLookup) (name @4:36 held) 0)))))
