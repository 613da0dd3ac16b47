; after insert-type-checks, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function between ((n.1 (data value)) (low.1 (data value)) (high.1 (data value))) (data value)
    (block
      (let (n.2 int)
        (match n.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @2:31 "> needs two numbers, but got {} and {}" (call describe-value n.1)
              (call describe-value low.1)))))
      (let (low.2 int)
        (match low.1
          (case number ((number.2 int)) number.2)
          (else
            (fail @2:31 ("> needs two numbers, but got a number " "and {}")
              (call describe-value low.1)))))
      (let (test.1 bool) (int> n.2 low.2))
      (if test.1
        (block
          (let (high.2 int)
            (match high.1
              (case number ((number.3 int)) number.3)
              (else
                (fail @2:41 ("< needs two numbers, but got a number " "and {}")
                  (call describe-value high.1)))))
          (construct value boolean (int< n.2 high.2)))
        (construct value boolean test.1))))

  (function program-start () int
    (block
      (let (difference.1 int) (int- 3 2))
      (let (difference.2 int) (int- 10 difference.1))
      (let (test.1 (data value))
        (call between (construct value number difference.2) (construct value number 0)
          (construct value number 9)))
      (let (value.1 (data value))
        (if
          (match test.1
            (case boolean ((boolean.1 bool)) boolean.1)
            (else false))
          (construct value boolean true)
          (construct value string 1L (text "outside"))))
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

  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((field.1 bool)) (text "a boolean"))
      (case number ((field.2 int)) (text "a number"))
      (case builtin ((field.3 int)) (text "a built-in"))
      (case array ((field.4 (array (data value)))) (text "an array"))
      (case string ((field.5 long) (field.6 (list byte))) (text "a string"))
      (case closure ((field.7 long) (field.8 (fn () (data value)))) (text "a closure")))))
