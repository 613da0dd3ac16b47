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

  ; library code
  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code.1 (fn () (data value)))) (text "a closure"))))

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
