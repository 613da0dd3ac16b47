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

  (function probe ((deeper.1 (data value))) (data value)
    (block
      (let (depth-declared.1 (data value))
        (if
          (match deeper.1
            (case boolean ((boolean.1 bool)) boolean.1)
            (else false))
          (construct value boolean true)
          (construct value boolean false)))
      (if
        (match depth-declared.1
          (case boolean ((boolean.2 bool)) boolean.2)
          (else false))
        (construct value number 2)
        (construct value number 1))))

  (function program-start () int
    (block
      (let (less.1 bool) (int< 0 1))
      (let (result.1 (data value)) (call probe (construct value boolean less.1)))
      (let (less.2 bool) (int< 1 0))
      (let (result.2 (data value)) (call probe (construct value boolean less.2)))
      (let (result.3 int)
        (match result.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @7:32 "+ needs two numbers, but got {} and {}" (call describe-value result.1)
              (call describe-value result.2)))))
      (let (result.4 int)
        (match result.2
          (case number ((number.2 int)) number.2)
          (else
            (fail @7:32 ("+ needs two numbers, but got a number " "and {}")
              (call describe-value result.2)))))
      (let (sum.1 int) (int+ result.3 result.4))
      (do (call print-value (construct value number sum.1)))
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
