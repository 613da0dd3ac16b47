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
            (fail @2:18 ("arrayLookup needs an array and a " "number, but got {} and a number")
              (call describe-value pair.1)))))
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
            (fail @2:46 ("arrayLookup needs an array and a " "number, but got {} and a number")
              (call describe-value pair.1)))))
      (construct value boolean
        (match result.1
          (case number ((number.1 int))
            (match result.2
              (case number ((number.2 int)) (int= number.1 number.2))
              (else false)))
          (else
            (match result.2
              (case number ((number.3 int)) false)
              (else (call same-values result.1 result.2))))))))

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
      (do (call print-value result.2))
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

  (function same-values ((left.1 (data value)) (right.1 (data value))) bool
    (match left.1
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

  (function print-value ((value.1 (data value))) (unit)
    (block
      (do
        (match value.1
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
