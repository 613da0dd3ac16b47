; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 depth.1 probe.1)
    (block
      (declare println.1 (builtin println))
      (declare depth.1 1)
      (declare probe.1
        (lambda (deeper.1)
          (locals (depth.2)
            (block
              (when deeper.1
                (block
                  (declare depth.2 2)))
              (search @5:3 depth (depth.2) depth.1)))))
      (call @7:1 println.1 (call @7:14 probe.1 (< @7:27 1 0))))))
