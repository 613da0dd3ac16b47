; after cancel-tags, language core, source ltcl, format 1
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
      (let (array.1 (array (data value))) (make-array 2 (construct value null)))
      (let (length.1 int) (array-length array.1))
      (check (int< 0 length.1)
        (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (do (array-set array.1 0 (construct value number 20)))
      (let (length.2 int) (array-length array.1))
      (check (int< 0 length.2)
        (fail @4:18 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.2))
      (let (result.1 (data value)) (array-get array.1 0))
      (let (result.2 int)
        (match result.1
          (case number ((number.1 int)) number.1)
          (else
            (fail @4:16 ("+ needs two numbers, but got a number " "and {}")
              (call describe-value result.1)))))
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
