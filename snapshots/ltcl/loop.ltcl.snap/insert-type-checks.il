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

  (function program-start () int
    (block
      (let (a.1 (data value)) (b.1 (data value))
        (join (jump loop.1 (construct value number 84) (construct value number 60))
          (point loop.1 ((a.2 (data value)) (b.2 (data value)))
            (block
              (let (b.3 int)
                (match b.2
                  (case number ((number.1 int)) number.1)
                  (else
                    (fail @4:10 ("> needs two numbers, but got {} and a " "number")
                      (call describe-value b.2)))))
              (let (test.1 bool) (int> b.3 0))
              (if test.1
                (block
                  (let (a.3 int)
                    (match a.2
                      (case number ((number.2 int)) number.2)
                      (else
                        (fail @5:16 ("% needs two numbers, but got {} and a " "number")
                          (call describe-value a.2)))))
                  (check (int!= b.3 0) (fail @5:16 "division by zero: {} % 0" a.3))
                  (let (rest.1 int) (int% a.3 b.3))
                  (jump loop.1 (construct value number b.3) (construct value number rest.1)))
                (tuple a.2 (construct value number b.3)))))))
      (do (call print-value a.1))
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
