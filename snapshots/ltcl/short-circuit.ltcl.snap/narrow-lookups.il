; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 between.1)
    (block
      (declare println.1 (builtin println))
      (declare between.1 (lambda (n.1) (when (> @2:20 n.1 0) (< @2:28 n.1 9))))
      (call @3:1 println.1 (call @3:14 between.1 5)))))
