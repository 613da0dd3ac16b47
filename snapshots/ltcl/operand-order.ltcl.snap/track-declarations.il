; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 n.1)
    (block
      (set println.1 (builtin println))
      (set n.1 1)
      (call @3:1 println.1 (+ @3:16 n.1 (set n.1 5))))))
