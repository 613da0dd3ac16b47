; after untag-places, language core, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))

  (function square ((n.1 int)) int
    (block
      (let (n.2 int)
        (match (construct value number n.1)
          (case number ((number.1 int)) number.1)
          (else
            (fail @2:19 "* needs two numbers, but got {} and {}" (call describe-value n.1)
              (call describe-value n.1)))))
      (int* n.2 n.2)))

  (function program-start () int
    (block
      (let (result.1 int) (call square 12))
      (do (call print-value result.1))
      0))

  ; library code
  (function describe-value ((value.1 int)) (list byte)
    (match (construct value number value.1)
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure"))))

  (function print-value ((value.1 int)) (unit)
    (block
      (do
        (match (construct value number value.1)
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
