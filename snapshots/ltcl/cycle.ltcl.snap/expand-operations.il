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

  (function program-start () int
    (block
      (let (array.1 (array (data value))) (make-array 1 (construct value null)))
      (let (ring.1 (data value)) (construct value array array.1))
      (do
        (match ring.1
          (case array ((array.2 (array (data value))))
            (block
              (let (length.1 int) (array-length array.2))
              (check (int< 0 length.1)
                (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0
                  length.1))
              (array-set array.2 0 ring.1)))
          (else
            (type-error @3:1 "arrayInsert needs an array and a number" ring.1
              (construct value number 0)))))
      (let (unused.1 (data value)) ring.1)
      (let (result.1 (data value))
        (match ring.1
          (case array ((array.3 (array (data value))))
            (block
              (let (length.2 int) (array-length array.3))
              (check (int< 0 length.2)
                (fail @4:21 ("arrayLookup got the index {}, but the " "array has length {}") 0
                  length.2))
              (array-get array.3 0)))
          (else
            (type-error @4:21 "arrayLookup needs an array and a number" ring.1
              (construct value number 0)))))
      (let (same.1 (data value)) (construct value boolean (library same-values ring.1 result.1)))
      (do (library print-value same.1))
      (let (unused.2 (data value)) (construct value null))
      0)))
