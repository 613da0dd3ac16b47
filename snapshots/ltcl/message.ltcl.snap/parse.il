; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def answer (word)
      (if (? (name @2:24 word) (string "ping")) (string "pong") (name @2:57 word)))
    (call @3:1 (name @3:6 println) (call @3:14 (name @3:19 answer) (string "ping")))
    (call @4:1 (name @4:6 println) (call @4:14 (name @4:19 answer) (string "quiet")))))
