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
    (match (construct value array left.1)
      (case null ()
        (match right.1
          (case null () true)
          (else false)))
      (case boolean ((a.1 bool))
        (match right.1
          (case boolean ((b.1 bool)) (bool= a.1 b.1))
          (else false)))
      (case number ((a.2 int))
        (match right.1
          (case number ((b.2 int)) (int= a.2 b.2))
          (else false)))
      (case builtin ((a.3 int))
        (match right.1
          (case builtin ((b.3 int)) (int= a.3 b.3))
          (else false)))
      (case array ((a.4 (array (data value))))
        (match right.1
          (case array ((b.4 (array (data value)))) (array-same a.4 b.4))
          (else false)))
      (case string ((a.5 long) (bytes.1 (list byte)))
        (match right.1
          (case string ((b.5 long) (bytes.2 (list byte))) (long= a.5 b.5))
          (else false)))
      (case closure ((a.6 long) (code.1 (fn () (data value))))
        (match right.1
          (case closure ((b.6 long) (code.2 (fn () (data value)))) (long= a.6 b.6))
          (else false)))))

  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (match (construct value boolean value.1)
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
