; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 calls.1 note.1)
    (block
      (declare println.1 (builtin println))
      (declare calls.1 0)
      (declare note.1
        (lambda () (update (lookup @3:14 calls calls.1) (+ @3:28 (lookup @3:22 calls calls.1) 1))))
      (call @4:1 (lookup @4:6 note note.1))
      (call @5:1 (lookup @5:6 println println.1) (call @5:14 (lookup @5:19 note note.1))))))
