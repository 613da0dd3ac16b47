; after unbox-values, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function between ((n.1 int) (low.1 int) (high.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 low.1))
      (if test.1 (int< n.1 high.1) test.1)))

  (function program-start () int
    (block
      (let (difference.1 int) (int- 3 2))
      (let (difference.2 int) (int- 10 difference.1))
      (let (test.1 bool) (call between difference.2 0 9))
      (let (value.1 (data value))
        (if test.1 (construct value boolean true) (construct value string 1L (text "outside"))))
      (do (call print-value value.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null () (write-text (text "NULL")))
          (case boolean ((field.1 bool))
            (if field.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int)) (write-text (text "BUILTIN")))
          (case array ((field.4 (array (data value)))) (write-text (text "ARRAY")))
          (case string ((field.5 long) (field.6 (list byte))) (write-text field.6))
          (case closure ((field.7 long) (field.8 (fn () (data value))))
            (write-text (text "CLOSURE")))))
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (list byte)
    (text "a number")))
