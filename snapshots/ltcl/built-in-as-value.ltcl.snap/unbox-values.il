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

  (function twice ((action.1 int) (x.1 (data value))) (data value)
    (block
      (let (is-println.1 bool) (int= 0 action.1))
      (let (unused.1 (data value))
        (if is-println.1
          (block
            (do (call print-value x.1))
            (construct value null))
          (match (construct value builtin action.1)
            (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
            (else (fail @2:24 "call needs a function, but got {}" (call describe-value action.1)))))
        )
      (let (is-println.2 bool) (int= 0 action.1))
      (if is-println.2
        (block
          (do (call print-value x.1))
          (construct value null))
        (match (construct value builtin action.1)
          (case closure ((identity.2 long) (code.2 (fn () (data value)))) (apply code.2))
          (else (fail @2:39 "call needs a function, but got {}" (call describe-value action.1)))))))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call twice 0 (construct value string 1L (text "echo"))))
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
    (text "a built-in")))
