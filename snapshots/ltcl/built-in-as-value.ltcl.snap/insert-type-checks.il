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

  (function twice ((action.1 (data value)) (x.1 (data value))) (data value)
    (block
      (let (is-println.1 bool)
        (match action.1
          (case builtin ((builtin.1 int)) (int= 0 builtin.1))
          (else false)))
      (let (unused.1 (data value))
        (if is-println.1
          (block
            (do (call print-value x.1))
            (construct value null))
          (match action.1
            (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
            (else (fail @2:24 "call needs a function, but got {}" (call describe-value action.1)))))
        )
      (let (is-println.2 bool)
        (match action.1
          (case builtin ((builtin.2 int)) (int= 0 builtin.2))
          (else false)))
      (if is-println.2
        (block
          (do (call print-value x.1))
          (construct value null))
        (match action.1
          (case closure ((identity.2 long) (code.2 (fn () (data value)))) (apply code.2))
          (else (fail @2:39 "call needs a function, but got {}" (call describe-value action.1)))))))

  (function program-start () int
    (block
      (let (unused.1 (data value))
        (call twice (construct value builtin 0) (construct value string 1L (text "echo"))))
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
