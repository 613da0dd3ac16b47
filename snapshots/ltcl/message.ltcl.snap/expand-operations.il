; after expand-operations, language ltcl-checked, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function answer ((word.1 (data value))) (data value)
    (block
      (let (test.1 (data value))
        (construct value boolean
          (library same-values word.1 (construct value string 1L (text "ping")))))
      (if
        (match test.1
          (case boolean ((boolean.1 bool)) boolean.1)
          (else false))
        (construct value string 2L (text "pong"))
        word.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call answer (construct value string 1L (text "ping"))))
      (do (library print-value result.1))
      (let (unused.1 (data value)) (construct value null))
      (let (result.2 (data value)) (call answer (construct value string 3L (text "quiet"))))
      (do (library print-value result.2))
      (let (unused.2 (data value)) (construct value null))
      0)))
