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

  (function apply ((action.1 int)) (data value)
    (block
      (let (is-println.1 bool)
        (match (construct value builtin action.1)
          (case builtin ((builtin.1 int)) (int= 0 builtin.1))
          (else false)))
      (if is-println.1
        (block
          (do (call print-value 7))
          (construct value null))
        (match (construct value builtin action.1)
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (fail @2:21 "call needs a function, but got {}" (call describe-value action.1)))))))

  (function program-start () int
    (block
      (let (unused.1 (data value)) (call apply 0))
      0))

  ; library code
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
      (write-byte 10b)))

  (function describe-value ((value.1 int)) (list byte)
    (match (construct value builtin value.1)
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure")))))
