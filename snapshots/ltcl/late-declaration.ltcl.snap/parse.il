; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (var depth 1)
    (def probe (deeper)
      (block
        (when (name @4:7 deeper)
          (block
            (var depth 2)))
        (name @5:3 depth)))
    (call @7:1 (name @7:6 println) (call @7:14 (name @7:19 probe) (< @7:27 1 0)))))
