; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 n.1)
    (block
      (declare println.1 (builtin println))
      (declare n.1 1)
      (call @3:1 println.1 (+ @3:16 n.1 (set n.1 5))))))
