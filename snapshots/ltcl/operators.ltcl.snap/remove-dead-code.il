; after remove-dead-code, language normal, source ltcl, format 1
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
        (if test.1
          (construct value boolean true)
          (block
            (let (text.1 (list byte)) (text "outside"))
            (construct value string 1L text.1))))
      (do (call print-value value.1))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (text.1 (list byte)) (text "NULL"))
              (write-text text.1)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (text.2 (list byte)) (text "TRUE"))
                (write-text text.2))
              (block
                (let (text.3 (list byte)) (text "FALSE"))
                (write-text text.3))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (text.4 (list byte)) (text "BUILTIN"))
              (write-text text.4)))
          (case array ((field.4 (array (data value))))
            (block
              (let (text.5 (list byte)) (text "ARRAY"))
              (write-text text.5)))
          (case string ((field.5 long) (field.6 (list byte))) (write-text field.6))
          (case closure ((field.7 long) (field.8 (fn () (data value))))
            (block
              (let (text.6 (list byte)) (text "CLOSURE"))
              (write-text text.6)))))
      (write-byte 10b))))
