; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var a 84)
    (var b 60)
    (while (> @4:10 (name @4:8 b) 0)
      (block
        (var rest (% @5:16 (name @5:14 a) (name @5:18 b)))
        (= @6:3 a (name @6:7 b))
        (= @7:3 b (name @7:7 rest))))
    (call @9:1 (name @9:6 println) (name @9:14 a))))
