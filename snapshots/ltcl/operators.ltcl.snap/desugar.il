; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var between
      (# (n low high)
        (when (> @2:31 (name @2:29 n) (name @2:33 low)) (< @2:41 (name @2:39 n) (name @2:43 high))))
      )
    (call @3:1 (name @3:6 println)
      (if (call @3:14 (name @3:19 between) (- @3:30 10 (- @3:34 3 2)) 0 9) true (string "outside")))
    ))
