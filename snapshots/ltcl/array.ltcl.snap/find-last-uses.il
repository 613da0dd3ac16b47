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

  (function program-start () int
    (block
      (let (null.1 (data value)) (construct value null))
      (last-use null.1)
      (let (array.1 (array (data value))) (make-array 2 null.1))
      (let (length.1 int) (array-length array.1))
      (let (less.1 bool) (int< 0 length.1))
      (check less.1
        (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
      (let (number.1 (data value)) (construct value number 20))
      (last-use number.1)
      (do (array-set array.1 0 number.1))
      (let (result.1 (data value)) (array-get array.1 0))
      (lends array.1 result.1)
      (dead array.1)
      (let (result.2 int)
        (match result.1
          (case number ((number.2 int))
            (block
              (dead result.1)
              number.2))
          (else
            (block
              (last-use result.1)
              (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
                (call describe-value result.1))
              (fail @4:16 ("+ needs two numbers, but got a number " "and {}") result-buffer.1
                result-start.1 result-length.1)))))
      (let (sum.1 int) (int+ 1 result.2))
      (do (call print-value sum.1))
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

  (function print-value ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
