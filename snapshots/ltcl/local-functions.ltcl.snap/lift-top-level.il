; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function outer (n.1)
    (locals (first.1 second.1)
      (block
        (set first.1 (lambda () (call @3:17 second.1)))
        (set second.1 (lambda () n.1))
        (call @5:3 first.1))))

  (block
    (call @7:1 (builtin println) (call @7:14 (function-ref outer) 6))))
