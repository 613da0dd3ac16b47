; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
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
      (let (test.1 bool) (library same-values word.1 (construct value string 1L (text "ping"))))
      (if test.1 (construct value string 2L (text "pong")) word.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call answer (construct value string 1L (text "ping"))))
      (do (library print-value result.1))
      (let (result.2 (data value)) (call answer (construct value string 3L (text "quiet"))))
      (do (library print-value result.2))
      0)))
