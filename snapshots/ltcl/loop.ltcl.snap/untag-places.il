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

  (function program-start () int
    (block
      (let (n.1 int)
        (join (jump loop.1 1)
          (point loop.1 ((n.2 int))
            (block
              (let (n.3 int)
                (match (construct value number n.2)
                  (case number ((number.1 int)) number.1)
                  (else
                    (fail @3:10 ("< needs two numbers, but got {} and a " "number")
                      (call describe-value n.2)))))
              (let (test.1 bool) (int< n.3 100))
              (if test.1
                (block
                  (let (n.4 int) (int* n.3 2))
                  (jump loop.1 n.4))
                n.3)))))
      (do (call print-value n.1))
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
