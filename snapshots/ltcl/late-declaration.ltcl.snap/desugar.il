; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var depth 1)
    (var probe
      (# (deeper)
        (block
          (when (name @4:7 deeper)
            (block
              (var depth 2)))
          (name @5:3 depth))))
    (call @7:1 (name @7:6 println)
      (+ @7:32 (call @7:14 (name @7:19 probe) (< @7:27 0 1))
        (call @7:34 (name @7:39 probe) (< @7:47 1 0))))))
