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
  (global closures-made long mutable)

  (function counter ((count.1 (data value)) (step.1 (data value))) (data value)
    (block
      (let (count.2 (cell (data value))) (make-cell count.1))
      (let (identity.1 long) (call new-identity))
      (construct value closure identity.1
        (lambda () (data value)
          (block
            (let (count.3 (data value)) (cell-get count.2))
            (let (count.4 int)
              (match count.3
                (case number ((number.1 int)) number.1)
                (else
                  (fail @2:48 "+ needs two numbers, but got {} and {}" (call describe-value count.3)
                    (call describe-value step.1)))))
            (let (step.2 int)
              (match step.1
                (case number ((number.2 int)) number.2)
                (else
                  (fail @2:48 ("+ needs two numbers, but got a number " "and {}")
                    (call describe-value step.1)))))
            (let (sum.1 int) (int+ count.4 step.2))
            (do (cell-set count.2 (construct value number sum.1)))
            (construct value number sum.1))))))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (next.1 (data value))
        (call counter (construct value number 0) (construct value number 5)))
      (let (unused.1 (data value))
        (match next.1
          (case closure ((identity.1 long) (code.1 (fn () (data value)))) (apply code.1))
          (else (fail @4:1 "call needs a function, but got {}" (call describe-value next.1)))))
      (let (result.1 (data value))
        (match next.1
          (case closure ((identity.2 long) (code.2 (fn () (data value)))) (apply code.2))
          (else (fail @5:14 "call needs a function, but got {}" (call describe-value next.1)))))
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
      (case closure ((field.7 long) (field.8 (fn () (data value)))) (text "a closure"))))

  (function new-identity () long
    (block
      (let (identity.1 long) (long+ (global closures-made) 1L))
      (do (set-global closures-made identity.1))
      identity.1)))
