; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var n 1)
    (while (< @3:10 (name @3:8 n) 100) (= @3:19 n (* @3:25 (name @3:23 n) 2)))
    (call @4:1 (name @4:6 println) (name @4:14 n))))
