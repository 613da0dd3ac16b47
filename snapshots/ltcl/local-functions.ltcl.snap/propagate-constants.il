; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (outer.1)
    (block
      (set outer.1
        (lambda (n.1)
          (locals (first.1 second.1)
            (block
              (set first.1 (lambda () (call @3:17 second.1)))
              (set second.1 (lambda () n.1))
              (call @5:3 first.1)))))
      (call @7:1 (builtin println) (call @7:14 outer.1 6)))))
