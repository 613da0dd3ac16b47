; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 square.1)
    (block
      (declare println.1 (builtin println))
      (declare square.1 (lambda (n.1) (* @2:19 n.1 n.1)))
      (call @3:1 println.1 (call @3:14 square.1 12)))))
