; after remove-assignments, language ltcl-pure, source ltcl, format 1
(program
  (function answer (word.1)
    (block
      (let test.1 (? word.1 (string "ping")))
      (if test.1 (string "pong") word.1)))

  (block
    (let result.1 (call @3:14 (function-ref answer) (string "ping")))
    (call @3:1 (builtin println) result.1)
    (let result.2 (call @4:14 (function-ref answer) (string "quiet")))
    (call @4:1 (builtin println) result.2)
    null))
