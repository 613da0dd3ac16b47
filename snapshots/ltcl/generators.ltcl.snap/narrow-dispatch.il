; after narrow-dispatch, language closures, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure (data closure)))
  (data closure (case program-start/lambda (cell int)) (case program-start/lambda~2 (data closure)))
  (global closures-made long mutable)

  (function program-start/lambda ((self.1 (data closure))) (data value)
    (match self.1
      (case program-start/lambda ((n.1 (cell int)))
        (block
          (let (n.2 int) (cell-get n.1))
          (let (sum.1 int) (int+ n.2 1))
          (do (cell-set n.1 sum.1))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function program-start/lambda~2 ((self.1 (data closure))) (data value)
    (match self.1
      (case program-start/lambda~2 ((lambda.1 (data closure)))
        (block
          (let (result.1 (data value)) (call program-start/lambda lambda.1))
          (let (result.2 (data value)) (call program-start/lambda lambda.1))
          (let (result.3 int)
            (match result.1
              (case number ((number.1 int)) number.1)
              (else
                (block
                  (let (result.4 (list byte)) (call describe-value result.1))
                  (let (result.5 (list byte)) (call describe-value result.2))
                  (fail @3:37 "+ needs two numbers, but got {} and {}" result.4 result.5)))))
          (let (result.6 int)
            (match result.2
              (case number ((number.2 int)) number.2)
              (else
                (block
                  (let (result.7 (list byte)) (call describe-value result.2))
                  (fail @3:37 ("+ needs two numbers, but got a number " "and {}") result.7)))))
          (let (sum.1 int) (int+ result.3 result.6))
          (construct value number sum.1)))
      (else (fail "a closure has reached the wrong code"))))

  (function program-start () int
    (block
      (do (set-global closures-made 0L))
      (let (i.1 int)
        (join (jump loop.1 0)
          (point loop.1 ((i.2 int))
            (block
              (let (test.1 bool) (int< i.2 2))
              (if test.1
                (block
                  (let (n.1 (cell int)) (make-cell i.2))
                  (let (identity.1 long) (call new-identity))
                  (let (lambda.1 (data closure)) (construct closure program-start/lambda n.1))
                  (let (identity.2 long) (call new-identity))
                  (let (lambda.2 (data closure)) (construct closure program-start/lambda~2 lambda.1)
                    )
                  (let (result.1 (data value)) (call program-start/lambda~2 lambda.2))
                  (let (result.2 (data value)) (call program-start/lambda~2 lambda.2))
                  (let (result.3 int)
                    (match result.1
                      (case number ((number.1 int)) number.1)
                      (else
                        (block
                          (let (result.4 (list byte)) (call describe-value result.1))
                          (let (result.5 (list byte)) (call describe-value result.2))
                          (fail @7:19 "+ needs two numbers, but got {} and {}" result.4 result.5))))
                    )
                  (let (result.6 int)
                    (match result.2
                      (case number ((number.2 int)) number.2)
                      (else
                        (block
                          (let (result.7 (list byte)) (call describe-value result.2))
                          (fail @7:19 ("+ needs two numbers, but got a number " "and {}") result.7))
                        )))
                  (let (i.3 int) (int+ result.3 result.6))
                  (jump loop.1 i.3))
                i.2)))))
      (do (call print-value i.1))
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

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
