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
  (global calls (data value) mutable)

  (function note () (data value)
    (block
      (let (calls.1 (data value)) (global calls))
      (let (calls.2 int)
        (match calls.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @3:28 ("+ needs two numbers, but got {} and a " "number")
              (call describe-value calls.1)))))
      (let (sum.1 int) (int+ calls.2 1))
      (do (set-global calls (construct value number sum.1)))
      (construct value number sum.1)))

  (function program-start () int
    (block
      (do (set-global calls (construct value number 0)))
      (let (unused.1 (data value)) (call note))
      (let (result.1 (data value)) (call note))
      (do (call print-value result.1))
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
