; after fold-constants, language normal, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure (fn () (data value))))
  (global closures-made long mutable)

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
                  (let (lambda.1 (fn () (data value)))
                    (lambda () (data value)
                      (block
                        (let (n.2 int) (cell-get n.1))
                        (let (sum.1 int) (int+ n.2 1))
                        (do (cell-set n.1 sum.1))
                        (construct value number sum.1))))
                  (let (result.1 (data value)) (construct value closure lambda.1))
                  (let (identity.2 long) (call new-identity))
                  (let (lambda.2 (fn () (data value)))
                    (lambda () (data value)
                      (block
                        (let (result.2 (data value)) (apply lambda.1))
                        (let (result.3 (data value)) (apply lambda.1))
                        (let (result.4 int)
                          (match result.2
                            (case number ((number.1 int)) number.1)
                            (else
                              (block
                                (let (result.5 (list byte)) (call describe-value result.2))
                                (let (result.6 (list byte)) (call describe-value result.3))
                                (fail @3:37 "+ needs two numbers, but got {} and {}" result.5
                                  result.6)))))
                        (let (result.7 int)
                          (match result.3
                            (case number ((number.2 int)) number.2)
                            (else
                              (block
                                (let (result.8 (list byte)) (call describe-value result.3))
                                (fail @3:37 ("+ needs two numbers, but got a number " "and {}")
                                  result.8)))))
                        (let (sum.2 int) (int+ result.4 result.7))
                        (construct value number sum.2))))
                  (let (sums.1 (data value)) (construct value closure lambda.2))
                  (let (result.9 (data value)) (apply lambda.2))
                  (let (result.10 (data value)) (apply lambda.2))
                  (let (result.11 int)
                    (match result.9
                      (case number ((number.3 int)) number.3)
                      (else
                        (block
                          (let (result.12 (list byte)) (call describe-value result.9))
                          (let (result.13 (list byte)) (call describe-value result.10))
                          (fail @7:19 "+ needs two numbers, but got {} and {}" result.12 result.13))
                        )))
                  (let (result.14 int)
                    (match result.10
                      (case number ((number.4 int)) number.4)
                      (else
                        (block
                          (let (result.15 (list byte)) (call describe-value result.10))
                          (fail @7:19 ("+ needs two numbers, but got a number " "and {}") result.15)
                          ))))
                  (let (i.3 int) (int+ result.11 result.14))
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
      (case closure ((code.1 (fn () (data value)))) (text "a closure"))))

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
