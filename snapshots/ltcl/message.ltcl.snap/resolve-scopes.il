; after resolve-scopes, language ltcl-scoped, source ltcl, format 1
(program
  (locals (println.1 answer.1)
    (block
      (declare println.1 (builtin println))
      (declare answer.1
        (lambda (word.1)
          (if (? (lookup @2:24 word word.1) (string "ping"))
            (string "pong")
            (lookup @2:57 word word.1))))
      (call @3:1 (lookup @3:6 println println.1)
        (call @3:14 (lookup @3:19 answer answer.1) (string "ping")))
      (call @4:1 (lookup @4:6 println println.1)
        (call @4:14 (lookup @4:19 answer answer.1) (string "quiet"))))))
