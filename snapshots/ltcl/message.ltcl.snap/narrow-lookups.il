; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 answer.1)
    (block
      (declare println.1 (builtin println))
      (declare answer.1 (lambda (word.1) (if (? word.1 (string "ping")) (string "pong") word.1)))
      (call @3:1 println.1 (call @3:14 answer.1 (string "ping")))
      (call @4:1 println.1 (call @4:14 answer.1 (string "quiet"))))))
