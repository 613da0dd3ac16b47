; after flatten-lists, language buffers, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (tuple (buffer byte) int int))
    (case closure long (fn () (data value))))

  (function same ((pair.1 (data value))) bool
    (match pair.1
      (case array ((array.1 (array (data value))))
        (block
          (let (length.1 int) (array-length array.1))
          (let (less.1 bool) (int< 0 length.1))
          (check less.1
            (fail @2:18 ("arrayLookup got the index {}, but the " "array has length {}") 0 length.1)
            )
          (let (result.1 (data value)) (array-get array.1 0))
          (let (length.2 int) (array-length array.1))
          (let (less.2 bool) (int< 1 length.2))
          (check less.2
            (fail @2:46 ("arrayLookup got the index {}, but the " "array has length {}") 1 length.2)
            )
          (let (result.2 (data value)) (array-get array.1 1))
          (match result.1
            (case number ((number.1 int))
              (match result.2
                (case number ((number.2 int)) (int= number.1 number.2))
                (else false)))
            (else
              (match result.2
                (case number ((number.3 int)) false)
                (else (call same-values result.1 result.2)))))))
      (else
        (block
          (let (result.3 (tuple (buffer byte) int int)) (call describe-value pair.1))
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int) result.3)
          (fail @2:18 ("arrayLookup needs an array and a " "number, but got {} and a number")
            result-buffer.1 result-start.1 result-length.1)))))

  (function program-start () int
    (block
      (let (null.1 (data value)) (construct value null))
      (let (array.1 (array (data value))) (make-array 1 null.1))
      (let (null.2 (data value)) (construct value null))
      (let (array.2 (array (data value))) (make-array 2 null.2))
      (let (length.1 int) (array-length array.1))
      (let (less.1 bool) (int< 0 length.1))
      (check less.1
        (fail @3:13 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (let (array.3 (data value)) (construct value array array.2))
      (do (array-set array.1 0 array.3))
      (let (result.1 (data value)) (array-get array.1 0))
      (let (result.2 bool) (call same result.1))
      (do (call print-value result.2))
      0))

  ; library code
  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (match value.1
      (case null ()
        (block
          (let (buffer.1 (buffer byte)) (text-buffer "null"))
          (tuple buffer.1 0 4)))
      (case boolean ((truth.1 bool))
        (block
          (let (buffer.2 (buffer byte)) (text-buffer "a boolean"))
          (tuple buffer.2 0 9)))
      (case number ((number.1 int))
        (block
          (let (buffer.3 (buffer byte)) (text-buffer "a number"))
          (tuple buffer.3 0 8)))
      (case builtin ((index.1 int))
        (block
          (let (buffer.4 (buffer byte)) (text-buffer "a built-in"))
          (tuple buffer.4 0 10)))
      (case array ((items.1 (array (data value))))
        (block
          (let (buffer.5 (buffer byte)) (text-buffer "an array"))
          (tuple buffer.5 0 8)))
      (case string ((identity.1 long) (bytes.1 (tuple (buffer byte) int int)))
        (block
          (let (buffer.6 (buffer byte)) (text-buffer "a string"))
          (tuple buffer.6 0 8)))
      (case closure ((identity.2 long) (code.1 (fn () (data value))))
        (block
          (let (buffer.7 (buffer byte)) (text-buffer "a closure"))
          (tuple buffer.7 0 9)))))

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
      (case string ((a.5 long) (bytes.1 (tuple (buffer byte) int int)))
        (match right.1
          (case string ((b.5 long) (bytes.2 (tuple (buffer byte) int int))) (long= a.5 b.5))
          (else false)))
      (case closure ((a.6 long) (code.1 (fn () (data value))))
        (match right.1
          (case closure ((b.6 long) (code.2 (fn () (data value)))) (long= a.6 b.6))
          (else false)))))

  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (text-buffer "TRUE"))
            (write-bytes buffer.1 0 4))
          (block
            (let (buffer.2 (buffer byte)) (text-buffer "FALSE"))
            (write-bytes buffer.2 0 5))))
      (write-byte 10b))))
