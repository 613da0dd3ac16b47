; after find-last-uses, language lifetimes, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))
  (constant describe-value/text-buffer (buffer byte) (text-buffer "null"))
  (constant describe-value/text-buffer~2 (buffer byte) (text-buffer "a boolean"))
  (constant describe-value/text-buffer~3 (buffer byte) (text-buffer "a number"))
  (constant describe-value/text-buffer~4 (buffer byte) (text-buffer "a built-in"))
  (constant describe-value/text-buffer~5 (buffer byte) (text-buffer "an array"))
  (constant describe-value/text-buffer~6 (buffer byte) (text-buffer "a string"))
  (constant describe-value/text-buffer~7 (buffer byte) (text-buffer "a closure"))
  (constant print-value/text-buffer (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "FALSE"))

  (function same ((pair.1 (data value))) bool
    (block
      (borrows pair.1)
      (match pair.1
        (case array ((array.1 (array (data value))))
          (block
            (lends pair.1 array.1)
            (dead pair.1)
            (let (length.1 int) (array-length array.1))
            (let (less.1 bool) (int< 0 length.1))
            (check less.1
              (fail @2:18 ("arrayLookup got the index {}, but the " "array has length {}") 0
                length.1))
            (let (result.1 (data value)) (array-get array.1 0))
            (lends array.1 result.1)
            (let (length.2 int) (array-length array.1))
            (let (less.2 bool) (int< 1 length.2))
            (check less.2
              (fail @2:46 ("arrayLookup got the index {}, but the " "array has length {}") 1
                length.2))
            (let (result.2 (data value)) (array-get array.1 1))
            (lends array.1 result.2)
            (dead array.1)
            (match result.1
              (case number ((number.1 int))
                (block
                  (dead result.1)
                  (match result.2
                    (case number ((number.2 int))
                      (block
                        (dead result.2)
                        (int= number.1 number.2)))
                    (else
                      (block
                        (dead result.2)
                        false)))))
              (else
                (match result.2
                  (case number ((number.3 int))
                    (block
                      (dead result.1 result.2)
                      false))
                  (else
                    (block
                      (last-use result.1 result.2)
                      (call same-values result.1 result.2))))))))
        (else
          (block
            (last-use pair.1)
            (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
              (call describe-value pair.1))
            (fail @2:18 ("arrayLookup needs an array and a " "number, but got {} and a number")
              result-buffer.1 result-start.1 result-length.1))))))

  (function program-start () int
    (block
      (let (null.1 (data value)) (construct value null))
      (last-use null.1)
      (let (array.1 (array (data value))) (make-array 1 null.1))
      (let (null.2 (data value)) (construct value null))
      (last-use null.2)
      (let (array.2 (array (data value))) (make-array 2 null.2))
      (let (length.1 int) (array-length array.1))
      (let (less.1 bool) (int< 0 length.1))
      (check less.1
        (fail @3:13 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (last-use array.2)
      (let (array.3 (data value)) (construct value array array.2))
      (last-use array.3)
      (do (array-set array.1 0 array.3))
      (let (result.1 (data value)) (array-get array.1 0))
      (lends array.1 result.1)
      (dead array.1)
      (last-use result.1)
      (let (result.2 bool) (call same result.1))
      (do (call print-value result.2))
      0))

  ; library code
  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (block
      (borrows value.1)
      (match value.1
        (case null ()
          (block
            (dead value.1)
            (let (buffer.1 (buffer byte)) (global describe-value/text-buffer))
            (lends (global describe-value/text-buffer) buffer.1)
            (last-use buffer.1)
            (tuple buffer.1 0 4)))
        (case boolean ((truth.1 bool))
          (block
            (dead value.1)
            (let (buffer.2 (buffer byte)) (global describe-value/text-buffer~2))
            (lends (global describe-value/text-buffer~2) buffer.2)
            (last-use buffer.2)
            (tuple buffer.2 0 9)))
        (case number ((number.1 int))
          (block
            (dead value.1)
            (let (buffer.3 (buffer byte)) (global describe-value/text-buffer~3))
            (lends (global describe-value/text-buffer~3) buffer.3)
            (last-use buffer.3)
            (tuple buffer.3 0 8)))
        (case builtin ((index.1 int))
          (block
            (dead value.1)
            (let (buffer.4 (buffer byte)) (global describe-value/text-buffer~4))
            (lends (global describe-value/text-buffer~4) buffer.4)
            (last-use buffer.4)
            (tuple buffer.4 0 10)))
        (case array ((items.1 (array (data value))))
          (block
            (lends value.1 items.1)
            (dead value.1 items.1)
            (let (buffer.5 (buffer byte)) (global describe-value/text-buffer~5))
            (lends (global describe-value/text-buffer~5) buffer.5)
            (last-use buffer.5)
            (tuple buffer.5 0 8)))
        (case string
          ((identity.1 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int)
           )
          (block
            (lends value.1 bytes-buffer.1)
            (dead value.1 bytes-buffer.1)
            (let (buffer.6 (buffer byte)) (global describe-value/text-buffer~6))
            (lends (global describe-value/text-buffer~6) buffer.6)
            (last-use buffer.6)
            (tuple buffer.6 0 8)))
        (case closure ((identity.2 long) (code.1 (fn () (data value))))
          (block
            (lends value.1 code.1)
            (dead value.1 code.1)
            (let (buffer.7 (buffer byte)) (global describe-value/text-buffer~7))
            (lends (global describe-value/text-buffer~7) buffer.7)
            (last-use buffer.7)
            (tuple buffer.7 0 9))))))

  (function same-values ((left.1 (data value)) (right.1 (data value))) bool
    (block
      (borrows left.1 right.1)
      (match left.1
        (case null ()
          (block
            (dead left.1)
            (match right.1
              (case null ()
                (block
                  (dead right.1)
                  true))
              (else
                (block
                  (dead right.1)
                  false)))))
        (case boolean ((a.1 bool))
          (block
            (dead left.1)
            (match right.1
              (case boolean ((b.1 bool))
                (block
                  (dead right.1)
                  (bool= a.1 b.1)))
              (else
                (block
                  (dead right.1)
                  false)))))
        (case number ((a.2 int))
          (block
            (dead left.1)
            (match right.1
              (case number ((b.2 int))
                (block
                  (dead right.1)
                  (int= a.2 b.2)))
              (else
                (block
                  (dead right.1)
                  false)))))
        (case builtin ((a.3 int))
          (block
            (dead left.1)
            (match right.1
              (case builtin ((b.3 int))
                (block
                  (dead right.1)
                  (int= a.3 b.3)))
              (else
                (block
                  (dead right.1)
                  false)))))
        (case array ((a.4 (array (data value))))
          (block
            (lends left.1 a.4)
            (dead left.1)
            (match right.1
              (case array ((b.4 (array (data value))))
                (block
                  (lends right.1 b.4)
                  (dead right.1)
                  (last-use a.4 b.4)
                  (array-same a.4 b.4)))
              (else
                (block
                  (dead a.4 right.1)
                  false)))))
        (case string
          ((a.5 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int))
          (block
            (lends left.1 bytes-buffer.1)
            (dead left.1 bytes-buffer.1)
            (match right.1
              (case string
                ((b.5 long) (bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int))
                (block
                  (lends right.1 bytes-buffer.2)
                  (dead right.1 bytes-buffer.2)
                  (long= a.5 b.5)))
              (else
                (block
                  (dead right.1)
                  false)))))
        (case closure ((a.6 long) (code.1 (fn () (data value))))
          (block
            (lends left.1 code.1)
            (dead left.1 code.1)
            (match right.1
              (case closure ((b.6 long) (code.2 (fn () (data value))))
                (block
                  (lends right.1 code.2)
                  (dead right.1 code.2)
                  (long= a.6 b.6)))
              (else
                (block
                  (dead right.1)
                  false))))))))

  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
            (lends (global print-value/text-buffer) buffer.1)
            (last-use buffer.1)
            (write-bytes buffer.1 0 4))
          (block
            (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
            (lends (global print-value/text-buffer~2) buffer.2)
            (last-use buffer.2)
            (write-bytes buffer.2 0 5))))
      (write-byte 10b))))
