; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (println.1 answer.1)
    (block
      (set println.1 (builtin println))
      (set answer.1 (lambda (word.1) (if (? word.1 (string "ping")) (string "pong") word.1)))
      (call @3:1 println.1 (call @3:14 answer.1 (string "ping")))
      (call @4:1 println.1 (call @4:14 answer.1 (string "quiet"))))))
