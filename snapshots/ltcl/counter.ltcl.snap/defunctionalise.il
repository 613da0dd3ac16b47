; after defunctionalise, language closures, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (data closure)))
  (data closure (case counter/lambda (cell int) int))
  (global closures-made long mutable)

  (function counter/lambda ((self.1 (data closure))) (data value)
    (match self.1
      (case counter/lambda ((count.1 (cell int)) (step.1 int))
        (block
          (let (count.2 int) (cell-get count.1))
          (let (sum.1 int) (int+ count.2 step.1))
          (do (cell-set count.1 sum.1))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function counter ((count.1 int) (step.1 int)) (data value)
    (block
      (let (count.2 (cell int)) (make-cell count.1))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (data closure)) (construct closure counter/lambda count.2 step.1))
      (construct value closure identity.1 lambda.1)))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (next.1 (data value)) (call counter 0 5))
      (let (unused.1 (data value))
        (match next.1
          (case closure ((identity.1 long) (code.1 (data closure)))
            (match code.1
              (case counter/lambda ((captured.1 (cell int)) (captured.2 int))
                (call counter/lambda code.1))))
          (else
            (block
              (let (result.1 (list byte)) (call describe-value next.1))
              (fail @4:1 "call needs a function, but got {}" result.1)))))
      (let (result.2 (data value))
        (match next.1
          (case closure ((identity.2 long) (code.2 (data closure)))
            (match code.2
              (case counter/lambda ((captured.3 (cell int)) (captured.4 int))
                (call counter/lambda code.2))))
          (else
            (block
              (let (result.3 (list byte)) (call describe-value next.1))
              (fail @5:14 "call needs a function, but got {}" result.3)))))
      (do (call print-value result.2))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (text.1 (list byte)) (text "NULL"))
              (write-text text.1)))
          (case boolean ((field.1 bool))
            (if field.1
              (block
                (let (text.2 (list byte)) (text "TRUE"))
                (write-text text.2))
              (block
                (let (text.3 (list byte)) (text "FALSE"))
                (write-text text.3))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int))
            (block
              (let (text.4 (list byte)) (text "BUILTIN"))
              (write-text text.4)))
          (case array ((field.4 (array (data value))))
            (block
              (let (text.5 (list byte)) (text "ARRAY"))
              (write-text text.5)))
          (case string ((field.5 long) (field.6 (list byte))) (write-text field.6))
          (case closure ((field.7 long) (field.8 (data closure)))
            (block
              (let (text.6 (list byte)) (text "CLOSURE"))
              (write-text text.6)))))
      (write-byte 10b)))

  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((field.1 bool)) (text "a boolean"))
      (case number ((field.2 int)) (text "a number"))
      (case builtin ((field.3 int)) (text "a built-in"))
      (case array ((field.4 (array (data value)))) (text "an array"))
      (case string ((field.5 long) (field.6 (list byte))) (text "a string"))
      (case closure ((field.7 long) (field.8 (data closure))) (text "a closure"))))

  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1)))
