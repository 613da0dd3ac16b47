; after expand-operations, language ltcl-checked, source ltcl, format 1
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
      (let (result.1 (data value)) (construct value array array.1))
      (let (array.2 (array (data value))) (make-array 2 (construct value null)))
      (let (result.2 (data value)) (construct value array array.2))
      (do
        (match result.1
          (case array ((array.3 (array (data value))))
            (block
              (let (length.1 int) (array-length array.3))
              (check (int< 0 length.1)
                (fail @3:13 ("arrayInsert got the index {}, but the " "array has length {}") 0
                  length.1))
              (array-set array.3 0 result.2)))
          (else
            (type-error @3:13 "arrayInsert needs an array and a number" result.1
              (construct value number 0)))))
      (let (outer.1 (data value)) result.1)
      (let (result.3 (data value))
        (match outer.1
          (case array ((array.4 (array (data value))))
            (block
              (let (length.2 int) (array-length array.4))
              (check (int< 0 length.2)
                (fail @4:24 ("arrayLookup got the index {}, but the " "array has length {}") 0
                  length.2))
              (array-get array.4 0)))
          (else
            (type-error @4:24 "arrayLookup needs an array and a number" outer.1
              (construct value number 0)))))
      (let (result.4 (data value)) (call same result.3))
      (do (library print-value result.4))
      (let (unused.1 (data value)) (construct value null))
      0)))
