; after remove-repeated-checks, language ltcl-checked-once, source ltcl, format 1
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
          (else (type-error @4:16 "+ needs two numbers" (construct value number 1) result.1))))
      (let (sum.1 int) (int+ 1 result.2))
      (do (library print-value (construct value number sum.1)))
      0)))
