; after insert-type-checks, language core, source ltcl, format 1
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
      (check (int>= 1 0) (fail @2:12 ("createArray needs a size of 0 or more, " "but got {}") 1))
      (let (array.1 (array (data value))) (make-array 1 (construct value null)))
      (let (ring.1 (array (data value))) array.1)
      (let (length.1 int) (array-length ring.1))
      (check (bool-and (int>= 0 0) (int< 0 length.1))
        (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (do (array-set ring.1 0 (construct value array ring.1)))
      (let (length.2 int) (array-length ring.1))
      (check (bool-and (int>= 0 0) (int< 0 length.2))
        (fail @4:21 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.2))
      (let (result.1 (data value)) (array-get ring.1 0))
      (let (same.1 bool) (call same-values (construct value array ring.1) result.1))
      (do (call print-value (construct value boolean same.1)))
      0))

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
          (case null () (write-text (text "NULL")))
          (case boolean ((field.1 bool))
            (if field.1 (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((field.2 int)) (write-int field.2))
          (case builtin ((field.3 int)) (write-text (text "BUILTIN")))
          (case array ((field.4 (array (data value)))) (write-text (text "ARRAY")))
          (case string ((field.5 long) (field.6 (list byte))) (write-text field.6))
          (case closure ((field.7 long) (field.8 (fn () (data value))))
            (write-text (text "CLOSURE")))))
      (write-byte 10b)))

  (function same-values ((a.1 (data value)) (b.1 (data value))) bool
    (match a.1
      (case null ()
        (match b.1
          (case null () true)
          (else false)))
      (case boolean ((field.1 bool))
        (match b.1
          (case boolean ((other.1 bool)) (bool= field.1 other.1))
          (else false)))
      (case number ((field.2 int))
        (match b.1
          (case number ((other.2 int)) (int= field.2 other.2))
          (else false)))
      (case builtin ((field.3 int))
        (match b.1
          (case builtin ((other.3 int)) (int= field.3 other.3))
          (else false)))
      (case array ((field.4 (array (data value))))
        (match b.1
          (case array ((other.4 (array (data value)))) (array-same field.4 other.4))
          (else false)))
      (case string ((field.5 long) (field.6 (list byte)))
        (match b.1
          (case string ((other.5 long) (other.6 (list byte))) (long= field.5 other.5))
          (else false)))
      (case closure ((field.7 long) (field.8 (fn () (data value))))
        (match b.1
          (case closure ((other.7 long) (other.8 (fn () (data value)))) (long= field.7 other.7))
          (else false))))))
