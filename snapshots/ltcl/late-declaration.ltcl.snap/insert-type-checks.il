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
      (let (less.1 bool) (int< 1 0))
      (let (result.1 (data value)) (call probe (construct value boolean less.1)))
      (do (call print-value result.1))
      0))

  ; library code
  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null () (write-text (text "NULL")))
          (case boolean ((truth.1 bool))
            (if truth.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int)) (write-text (text "BUILTIN")))
          (case array ((items.1 (array (data value)))) (write-text (text "ARRAY")))
          (case string ((identity.1 long) (bytes.1 (list byte))) (write-text bytes.1))
          (case closure ((identity.2 long) (code.1 (fn () (data value))))
            (write-text (text "CLOSURE")))))
      (write-byte 10b))))
