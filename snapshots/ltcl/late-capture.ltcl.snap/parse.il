; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def square (n)
      (block
        (def area ()
          (* @2:21 (name @2:16 side) (name @2:23 side)))
        (var side (+ @3:16 (name @3:14 n) 1))
        (call @4:3 (name @4:8 area))))
    (call @6:1 (name @6:6 square) 3)))
