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

  (function counter ((count.1 int)) int
    (block
      (let (count.2 (cell int)) (make-cell count.1))
      (letrec
        (define (tick.1 (fn () int))
          (lambda () int
            (block
              (let (count.3 int) (cell-get count.2))
              (let (count.4 int)
                (match (construct value number count.3)
                  (case number ((number.1 int)) number.1)
                  (else
                    (fail @3:30 ("+ needs two numbers, but got {} and a " "number")
                      (call describe-value count.3)))))
              (let (sum.1 int) (int+ count.4 1))
              (do (cell-set count.2 sum.1))
              sum.1))))
      (apply tick.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call counter 0))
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
