; after defunctionalise, language closures, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure (data closure)))
  (data closure (case adder/lambda (cell int)))
  (global closures-made long mutable)

  (function adder/lambda ((self.1 (data closure)) (n.1 (data value))) (data value)
    (match self.1
      (case adder/lambda ((total.1 (cell int)))
        (block
          (let (total.2 int) (cell-get total.1))
          (let (n.2 int)
            (match n.1
              (case number ((number.1 int)) number.1)
              (else
                (block
                  (let (result.1 (list byte)) (call describe-value n.1))
                  (fail @2:41 ("+ needs two numbers, but got a number " "and {}") result.1)))))
          (let (sum.1 int) (int+ total.2 n.2))
          (do (cell-set total.1 sum.1))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function adder ((total.1 int)) (data value)
    (block
      (let (total.2 (cell int)) (make-cell total.1))
      (let (identity.1 long) (call new-identity))
      (let (lambda.1 (data closure)) (construct closure adder/lambda total.2))
      (construct value closure lambda.1)))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (add.1 (data value)) (call adder 3))
      (let (result.1 (data value))
        (match add.1
          (case closure ((code.1 (data closure)))
            (block
              (let (number.1 (data value)) (construct value number 4))
              (match code.1
                (case adder/lambda ((captured.1 (cell int))) (call adder/lambda code.1 number.1)))))
          (else
            (block
              (let (result.2 (list byte)) (call describe-value add.1))
              (fail @4:14 "call needs a function, but got {}" result.2)))))
      (do (call print-value result.1))
      0))

  ; library code
  (function new-identity () long
    (block
      (let (closures-made.1 long) (global closures-made))
      (let (identity.1 long) (long+ closures-made.1 1L))
      (do (set-global closures-made identity.1))
      identity.1))

  (function describe-value ((value.1 (data value))) (list byte)
    (match value.1
      (case null () (text "null"))
      (case boolean ((truth.1 bool)) (text "a boolean"))
      (case number ((number.1 int)) (text "a number"))
      (case builtin ((index.1 int)) (text "a built-in"))
      (case array ((items.1 (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes.1 (list byte))) (text "a string"))
      (case closure ((code.1 (data closure))) (text "a closure"))))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null ()
            (block
              (let (text.1 (list byte)) (text "NULL"))
              (write-text text.1)))
          (case boolean ((truth.1 bool))
            (if truth.1
              (block
                (let (text.2 (list byte)) (text "TRUE"))
                (write-text text.2))
              (block
                (let (text.3 (list byte)) (text "FALSE"))
                (write-text text.3))))
          (case number ((number.1 int)) (write-int number.1))
          (case builtin ((index.1 int))
            (block
              (let (text.4 (list byte)) (text "BUILTIN"))
              (write-text text.4)))
          (case array ((items.1 (array (data value))))
            (block
              (let (text.5 (list byte)) (text "ARRAY"))
              (write-text text.5)))
          (case string ((identity.1 long) (bytes.1 (list byte))) (write-text bytes.1))
          (case closure ((code.1 (data closure)))
            (block
              (let (text.6 (list byte)) (text "CLOSURE"))
              (write-text text.6)))))
      (write-byte 10b))))
