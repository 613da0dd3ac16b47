; after propagate-constants, language ltcl-declared, source ltcl, format 1
(program
  (locals (probe.1)
    (block
      (set probe.1
        (lambda (deeper.1)
          (locals (depth-declared.1)
            (block
              (set depth-declared.1 false)
              (when deeper.1
                (block
                  (block
                    (set depth-declared.1 true)
                    2)))
              (if depth-declared.1 2 1)))))
      (call @7:1 (builtin println) (call @7:14 probe.1 (< @7:27 1 0))))))
