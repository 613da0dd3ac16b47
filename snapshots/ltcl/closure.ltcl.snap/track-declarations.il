; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1)
    (block
      (set println.1 (builtin println))
      (call @2:1 (lambda () (call @2:12 println.1 1))))))
