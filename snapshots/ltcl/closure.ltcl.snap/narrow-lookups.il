; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1)
    (block
      (declare println.1 (builtin println))
      (call @2:1 (lambda () (call @2:12 println.1 1))))))
