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

  (function same ((pair.1 (data value))) (data value)
    (block
      (let (result.1 (data value))
        (match pair.1
          (case array ((array.1 (array (data value))))
            (block
              (let (length.1 int) (array-length array.1))
              (check (int< 0 length.1)
                (fail @2:18 ("arrayLookup got the index {}, but the " "array has length {}") 0
                  length.1))
              (array-get array.1 0)))
          (else
            (type-error @2:18 "arrayLookup needs an array and a number" pair.1
              (construct value number 0)))))
      (let (result.2 (data value))
        (match pair.1
          (case array ((array.2 (array (data value))))
            (block
              (let (length.2 int) (array-length array.2))
              (check (int< 1 length.2)
                (fail @2:46 ("arrayLookup got the index {}, but the " "array has length {}") 1
                  length.2))
              (array-get array.2 1)))
          (else
            (type-error @2:46 "arrayLookup needs an array and a number" pair.1
              (construct value number 1)))))
      (construct value boolean (library same-values result.1 result.2))))

  (function program-start () int
    (block
      (let (array.1 (array (data value))) (make-array 1 (construct value null)))
      (let (array.2 (array (data value))) (make-array 2 (construct value null)))
      (let (length.1 int) (array-length array.1))
      (check (int< 0 length.1)
        (fail @3:13 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (do (array-set array.1 0 (construct value array array.2)))
      (let (length.2 int) (array-length array.1))
      (check (int< 0 length.2)
        (fail @4:24 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.2))
      (let (result.1 (data value)) (array-get array.1 0))
      (let (result.2 (data value)) (call same result.1))
      (do (library print-value result.2))
      0)))
