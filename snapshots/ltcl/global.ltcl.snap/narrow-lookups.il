; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 calls.1 note.1)
    (block
      (declare println.1 (builtin println))
      (declare calls.1 0)
      (declare note.1 (lambda () (set calls.1 (+ @3:28 calls.1 1))))
      (call @4:1 note.1)
      (call @5:1 println.1 (call @5:14 note.1)))))
