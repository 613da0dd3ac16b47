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

  (function collatz ((start.1 (data value))) (data value)
    (block
      (let (start.2 int)
        (match start.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @4:20 "/ needs two numbers, but got {} and {}" (call describe-value start.1)
              (call describe-value start.1)))))
      (check (int!= start.2 0) (fail @4:20 "division by zero: {} / 0" start.2))
      (let (goal.1 int) (int/ start.2 start.2))
      (letrec
        (define (next.1 (fn ((data value)) (data value)))
          (lambda ((n.1 (data value))) (data value)
            (block
              (let (n.2 int)
                (match n.1
                  (case number ((number.2 int)) number.2)
                  (else
                    (fail @5:27 ("% needs two numbers, but got {} and a " "number")
                      (call describe-value n.1)))))
              (let (remainder.1 int) (int% n.2 2))
              (let (test.1 bool) (int= 0 remainder.1))
              (if test.1
                (construct value number (int/ n.2 2))
                (block
                  (let (product.1 int) (int* 3 n.2))
                  (construct value number (int+ 1 product.1))))))))
      (letrec
        (define (steps.1 (fn ((data value)) (data value)))
          (lambda ((n.3 (data value))) (data value)
            (block
              (let (test.2 bool)
                (match n.3
                  (case number ((number.3 int)) (int= goal.1 number.3))
                  (else false)))
              (if test.2
                (construct value number 0)
                (block
                  (let (result.1 (data value)) (apply next.1 n.3))
                  (let (result.2 (data value)) (apply steps.1 result.1))
                  (let (result.3 int)
                    (match result.2
                      (case number ((number.4 int)) number.4)
                      (else
                        (fail @3:47 ("+ needs two numbers, but got a number " "and {}")
                          (call describe-value result.2)))))
                  (construct value number (int+ 1 result.3))))))))
      (apply steps.1 (construct value number start.2))))

  (function program-start () int
    (block
      (let (result.1 (data value)) (call collatz (construct value number 6)))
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
      (case closure ((field.7 long) (field.8 (fn () (data value)))) (text "a closure")))))
