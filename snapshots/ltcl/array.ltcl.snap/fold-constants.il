; after fold-constants, language normal, source ltcl, format 1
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
      (let (null.1 (data value)) (construct value null))
      (let (array.1 (array (data value))) (make-array 2 null.1))
      (let (length.1 int) (array-length array.1))
      (let (less.1 bool) (int< 0 length.1))
      (check less.1
        (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (let (number.1 (data value)) (construct value number 20))
      (do (array-set array.1 0 number.1))
      (let (result.1 (data value)) (array-get array.1 0))
      (let (result.2 int)
        (match result.1
          (case number ((number.2 int)) number.2)
          (else
            (block
              (let (result.3 (list byte)) (call describe-value result.1))
              (fail @4:16 ("+ needs two numbers, but got a number " "and {}") result.3)))))
      (let (sum.1 int) (int+ 1 result.2))
      (do (call print-value sum.1))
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

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
