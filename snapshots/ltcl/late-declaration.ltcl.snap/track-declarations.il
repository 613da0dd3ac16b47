; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 depth.1 probe.1)
    (block
      (set println.1 (builtin println))
      (set depth.1 1)
      (set probe.1
        (lambda (deeper.1)
          (locals (depth.2 depth-declared.1)
            (block
              (set depth-declared.1 false)
              (when deeper.1
                (block
                  (block
                    (set depth.2 2)
                    (set depth-declared.1 true)
                    depth.2)))
              (if depth-declared.1 depth.2 depth.1)))))
      (call @7:1 println.1 (call @7:14 probe.1 (< @7:27 1 0))))))
