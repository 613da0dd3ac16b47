; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 depth.1 probe.1)
    (block
      (declare println.1 (builtin println))
      (declare depth.1 1)
      (declare probe.1
        (lambda (deeper.1)
          (locals (depth.2)
            (block
              (when (lookup @4:7 deeper deeper.1)
                (block
                  (declare depth.2 2)))
              (lookup @5:3 depth depth.2 depth.1)))))
      (call @7:1 (lookup @7:6 println println.1)
        (call @7:14 (lookup @7:19 probe probe.1) (< @7:27 1 0))))))
