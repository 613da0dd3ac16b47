; after tag-values, language ltcl-tagged, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function between ((n.1 (data value))) (data value)
    (block
      (let (test.1 (data value)) (operation @2:20 > n.1 (construct value number 0)))
      (if
        (match test.1
          (case boolean ((boolean.1 bool)) boolean.1)
          (else false))
        (operation @2:28 < n.1 (construct value number 9))
        test.1)))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call between (construct value number 5)))
      (let (unused.1 (data value)) (operation println result.1))
      0)))
