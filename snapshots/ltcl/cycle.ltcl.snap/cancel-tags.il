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
      (let (array.1 (array (data value))) (make-array 1 (construct value null)))
      (let (length.1 int) (array-length array.1))
      (check (int< 0 length.1)
        (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (do (array-set array.1 0 (construct value array array.1)))
      (let (length.2 int) (array-length array.1))
      (check (int< 0 length.2)
        (fail @4:21 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.2))
      (let (result.1 (data value)) (array-get array.1 0))
      (let (same.1 bool) (call same-values array.1 result.1))
      (do (call print-value same.1))
      0))

  ; library code
  (function same-values ((left.1 (array (data value))) (right.1 (data value))) bool
    (match right.1
      (case array ((b.1 (array (data value)))) (array-same left.1 b.1))
      (else false)))

  (function print-value ((value.1 bool)) (unit)
    (block
      (do (if value.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
      (write-byte 10b))))
