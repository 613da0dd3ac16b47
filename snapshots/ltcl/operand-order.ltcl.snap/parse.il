; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var n 1)
    (call @3:1 (name @3:6 println) (+ @3:16 (name @3:14 n) (= @3:18 n 5)))))
