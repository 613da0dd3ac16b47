; after explicate-control, language flow, source ltcl, format 1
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
    (blocks
      (point start.1 ()
        (block
          (let (null.1 (data value)) (construct value null))
          (let (array.1 (array (data value))) (make-array 2 null.1))
          (let (length.1 int) (array-length array.1))
          (let (less.1 bool) (int< 0 length.1))
          (check less.1
            (fail @3:1 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1))
          (let (number.1 (data value)) (construct value number 20))
          (do (array-set array.1 0 number.1))
          (let (result.1 (data value)) (array-get array.1 0))
          (retain result.1)
          (release array.1)
          (match result.1
            (case number ((number.2 int)) (jump number.3))
            (else (jump else.1)))))
      (point number.3 () (jump after.1 number.2))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (release result.1)
          (fail @4:16 ("+ needs two numbers, but got a number " "and {}") result-buffer.1
            result-start.1 result-length.1)))
      (point after.1 ((result.2 int))
        (block
          (let (sum.1 int) (int+ 1 result.2))
          (do (call print-value sum.1))
          0))))

  ; library code
  (function describe-value ((value.1 (data value))) (tuple (buffer byte) int int)
    (blocks
      (point start.1 ()
        (match value.1
          (case null () (jump null.1))
          (case boolean ((truth.1 bool)) (jump boolean.1))
          (case number ((number.1 int)) (jump number.2))
          (case builtin ((index.1 int)) (jump builtin.1))
          (case array ((items.1 (array (data value)))) (jump array.1))
          (case string
            ((identity.1 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int)
             (bytes-length.1 int))
            (jump string.1))
          (case closure ((identity.2 long) (code.1 (fn () (data value)))) (jump closure.1))))
      (point null.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global describe-value/text-buffer))
          (retain buffer.1)
          (tuple buffer.1 0 4)))
      (point boolean.1 ()
        (block
          (let (buffer.2 (buffer byte)) (global describe-value/text-buffer~2))
          (retain buffer.2)
          (tuple buffer.2 0 9)))
      (point number.2 ()
        (block
          (let (buffer.3 (buffer byte)) (global describe-value/text-buffer~3))
          (retain buffer.3)
          (tuple buffer.3 0 8)))
      (point builtin.1 ()
        (block
          (let (buffer.4 (buffer byte)) (global describe-value/text-buffer~4))
          (retain buffer.4)
          (tuple buffer.4 0 10)))
      (point array.1 ()
        (block
          (let (buffer.5 (buffer byte)) (global describe-value/text-buffer~5))
          (retain buffer.5)
          (tuple buffer.5 0 8)))
      (point string.1 ()
        (block
          (let (buffer.6 (buffer byte)) (global describe-value/text-buffer~6))
          (retain buffer.6)
          (tuple buffer.6 0 8)))
      (point closure.1 ()
        (block
          (let (buffer.7 (buffer byte)) (global describe-value/text-buffer~7))
          (retain buffer.7)
          (tuple buffer.7 0 9)))))

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
