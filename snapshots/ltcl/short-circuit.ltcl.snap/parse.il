; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def between (n)
      (and (> @2:20 (name @2:18 n) 0) (< @2:28 (name @2:26 n) 9)))
    (call @3:1 (name @3:6 println) (call @3:14 (name @3:19 between) 5))))
