; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function probe (deeper.1)
    (locals (depth-declared.1)
      (block
        (set depth-declared.1 false)
        (when deeper.1
          (block
            (block
              (set depth-declared.1 true)
              2)))
        (if depth-declared.1 2 1))))

  (block
    (call @7:1 (builtin println) (call @7:14 (function-ref probe) (< @7:27 1 0)))))
