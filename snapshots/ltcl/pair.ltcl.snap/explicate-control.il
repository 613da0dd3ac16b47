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
  (constant print-value/text-buffer (buffer byte) (text-buffer "TRUE"))
  (constant print-value/text-buffer~2 (buffer byte) (text-buffer "FALSE"))

  (function same ((pair.1 (data value))) bool
    (blocks
      (point start.1 ()
        (match pair.1
          (case array ((array.1 (array (data value)))) (jump array.2))
          (else (jump else.1))))
      (point array.2 ()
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
            (case number ((number.1 int)) (jump number.2))
            (else (jump else.2)))))
      (point number.2 ()
        (match result.2
          (case number ((number.3 int)) (jump number.4))
          (else (jump else.3))))
      (point number.4 () (int= number.1 number.3))
      (point else.3 () false)
      (point else.2 ()
        (match result.2
          (case number ((number.5 int)) (jump number.6))
          (else (jump else.4))))
      (point number.6 () false)
      (point else.4 () (call same-values result.1 result.2))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value pair.1))
          (fail @2:18 ("arrayLookup needs an array and a " "number, but got {} and a number")
            result-buffer.1 result-start.1 result-length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (null.1 (data value)) (construct value null))
          (let (array.1 (array (data value))) (make-array 1 null.1))
          (let (null.2 (data value)) (construct value null))
          (let (array.2 (array (data value))) (make-array 2 null.2))
          (let (length.1 int) (array-length array.1))
          (let (less.1 bool) (int< 0 length.1))
          (check less.1
            (fail @3:13 ("arrayInsert got the index {}, but the " "array has length {}") 0 length.1)
            )
          (let (array.3 (data value)) (construct value array array.2))
          (do (array-set array.1 0 array.3))
          (let (result.1 (data value)) (array-get array.1 0))
          (retain result.1)
          (release array.1)
          (let (result.2 bool) (call same result.1))
          (release result.1)
          (do (call print-value result.2))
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

  (function same-values ((left.1 (data value)) (right.1 (data value))) bool
    (blocks
      (point start.1 ()
        (match left.1
          (case null () (jump null.1))
          (case boolean ((a.1 bool)) (jump boolean.1))
          (case number ((a.2 int)) (jump number.1))
          (case builtin ((a.3 int)) (jump builtin.1))
          (case array ((a.4 (array (data value)))) (jump array.1))
          (case string
            ((a.5 long) (bytes-buffer.1 (buffer byte)) (bytes-start.1 int) (bytes-length.1 int))
            (jump string.1))
          (case closure ((a.6 long) (code.1 (fn () (data value)))) (jump closure.1))))
      (point null.1 ()
        (match right.1
          (case null () (jump null.2))
          (else (jump else.1))))
      (point null.2 () true)
      (point else.1 () false)
      (point boolean.1 ()
        (match right.1
          (case boolean ((b.1 bool)) (jump boolean.2))
          (else (jump else.2))))
      (point boolean.2 () (bool= a.1 b.1))
      (point else.2 () false)
      (point number.1 ()
        (match right.1
          (case number ((b.2 int)) (jump number.2))
          (else (jump else.3))))
      (point number.2 () (int= a.2 b.2))
      (point else.3 () false)
      (point builtin.1 ()
        (match right.1
          (case builtin ((b.3 int)) (jump builtin.2))
          (else (jump else.4))))
      (point builtin.2 () (int= a.3 b.3))
      (point else.4 () false)
      (point array.1 ()
        (match right.1
          (case array ((b.4 (array (data value)))) (jump array.2))
          (else (jump else.5))))
      (point array.2 () (array-same a.4 b.4))
      (point else.5 () false)
      (point string.1 ()
        (match right.1
          (case string
            ((b.5 long) (bytes-buffer.2 (buffer byte)) (bytes-start.2 int) (bytes-length.2 int))
            (jump string.2))
          (else (jump else.6))))
      (point string.2 () (long= a.5 b.5))
      (point else.6 () false)
      (point closure.1 ()
        (match right.1
          (case closure ((b.6 long) (code.2 (fn () (data value)))) (jump closure.2))
          (else (jump else.7))))
      (point closure.2 () (long= a.6 b.6))
      (point else.7 () false)))

  (function print-value ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global print-value/text-buffer))
          (do (write-bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 (buffer byte)) (global print-value/text-buffer~2))
          (do (write-bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (write-byte 10b)))))
