; after lift-top-level, language ltcl-top-level, source ltcl, format 1
(program
  (function answer (word.1)
    (if (? word.1 (string "ping")) (string "pong") word.1))

  (block
    (call @3:1 (builtin println) (call @3:14 (function-ref answer) (string "ping")))
    (call @4:1 (builtin println) (call @4:14 (function-ref answer) (string "quiet")))))
