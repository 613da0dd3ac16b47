; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1)
    (block
      (set println.1 (builtin println))
      (call @2:1 println.1 (- @2:17 10 (- @2:21 3 2))))))
