; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 apply.1)
    (block
      (declare println.1 (builtin println))
      (declare apply.1 (lambda (action.1) (call @2:21 action.1 7)))
      (call @3:1 apply.1 println.1))))
