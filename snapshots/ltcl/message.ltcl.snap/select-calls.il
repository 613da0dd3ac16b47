; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (function answer (word.1)
    (block
      (let test.1 (? word.1 (string "ping")))
      (if test.1 (string "pong") word.1)))

  (block
    (let result.1 (call-known (function-ref answer) (string "ping")))
    (call-builtin println result.1)
    (let result.2 (call-known (function-ref answer) (string "quiet")))
    (call-builtin println result.2)
    null))
