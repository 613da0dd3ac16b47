; after cancel-tags, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function between ((n.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 0))
      (if test.1 (int< n.1 9) test.1)))

  (function program-start () int
    (block
      (let (result.1 bool) (call between 5))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 bool)) (unit)
    (block
      (do (if value.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
      (write-byte 10b))))
