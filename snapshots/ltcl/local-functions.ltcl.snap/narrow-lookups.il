; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 outer.1)
    (block
      (declare println.1 (builtin println))
      (declare outer.1
        (lambda (n.1)
          (locals (first.1 second.1)
            (block
              (declare first.1 (lambda () (call @3:17 second.1)))
              (declare second.1 (lambda () n.1))
              (call @5:3 first.1)))))
      (call @7:1 println.1 (call @7:14 outer.1 6)))))
