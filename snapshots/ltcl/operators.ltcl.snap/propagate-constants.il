; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (between.1)
    (block
      (set between.1 (lambda (n.1 low.1 high.1) (when (> @2:31 n.1 low.1) (< @2:41 n.1 high.1))))
      (call @3:1 (builtin println)
        (if (call @3:14 between.1 (- @3:30 10 (- @3:34 3 2)) 0 9) true (string "outside"))))))
