; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def square (n)
      (* @2:19 (name @2:17 n) (name @2:21 n)))
    (call @3:1 (name @3:6 println) (call @3:14 (name @3:19 square) 12))))
