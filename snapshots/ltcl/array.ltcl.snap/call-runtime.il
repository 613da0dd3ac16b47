; after call-runtime, language runtime-calls, source ltcl, format 1
(program
  (layout value
    (case null immediate (tag 0))
    (case boolean immediate (tag 1))
    (case number immediate (tag 2))
    (case builtin immediate (tag 3))
    (case array bare (tag 65002))
    (case string boxed (tag 5)
      (record (bytes 32) (at 16 long) (at 8 (buffer byte)) (at 24 int) (at 28 int)))
    (case closure boxed (tag 6) (record (bytes 24) (at 16 long) (at 8 (fn () (data value))))))

  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))
  (static describe-value/text-buffer 268435456 65001 0 4 4 1 (text "null"))
  (static describe-value/text-buffer~2 268435456 65001 0 9 9 1 (text "a boolean"))
  (static describe-value/text-buffer~3 268435456 65001 0 8 8 1 (text "a number"))
  (static describe-value/text-buffer~4 268435456 65001 0 10 10 1 (text "a built-in"))
  (static describe-value/text-buffer~5 268435456 65001 0 8 8 1 (text "an array"))
  (static describe-value/text-buffer~6 268435456 65001 0 8 8 1 (text "a string"))
  (static describe-value/text-buffer~7 268435456 65001 0 9 9 1 (text "a closure"))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (albsc_expect_arrays))
          (let (null.1 (data value)) (construct value null))
          (let (array.1 (array (data value))) (allocate 4 65002 1))
          (do (store length array.1 8 2))
          (do (store mutable-slot array.1 16 null.1))
          (do (store mutable-slot array.1 24 null.1))
          (do (retain-any null.1))
          (let (length.1 int) (load length int array.1 8))
          (let (less.1 bool) (int< 0 length.1))
          (if less.1 (jump passed.1) (jump failed.1))))
      (point failed.1 ()
        (abort @3:1 ("arrayInsert got the index %i, but the " "array has length %i") 0 length.1))
      (point passed.1 ()
        (block
          (let (number.1 (data value)) (construct value number 20))
          (let (old.1 (data value)) (load mutable-slot (data value) array.1 16))
          (do (store mutable-slot array.1 16 number.1))
          (do (release-any old.1))
          (let (result.1 (data value)) (load mutable-slot (data value) array.1 16))
          (do (retain-any result.1))
          (do (release-object array.1))
          (match result.1
            (case number ((number.2 int)) (jump number.3))
            (else (jump else.1)))))
      (point number.3 () (jump after.1 number.2))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (release-any result.1))
          (abort @4:16 ("+ needs two numbers, but got a number " "and %t") result-buffer.1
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
          (let (buffer.1 (buffer byte)) (address-of describe-value/text-buffer))
          (do (retain-object buffer.1))
          (tuple buffer.1 0 4)))
      (point boolean.1 ()
        (block
          (let (buffer.2 (buffer byte)) (address-of describe-value/text-buffer~2))
          (do (retain-object buffer.2))
          (tuple buffer.2 0 9)))
      (point number.2 ()
        (block
          (let (buffer.3 (buffer byte)) (address-of describe-value/text-buffer~3))
          (do (retain-object buffer.3))
          (tuple buffer.3 0 8)))
      (point builtin.1 ()
        (block
          (let (buffer.4 (buffer byte)) (address-of describe-value/text-buffer~4))
          (do (retain-object buffer.4))
          (tuple buffer.4 0 10)))
      (point array.1 ()
        (block
          (let (buffer.5 (buffer byte)) (address-of describe-value/text-buffer~5))
          (do (retain-object buffer.5))
          (tuple buffer.5 0 8)))
      (point string.1 ()
        (block
          (let (buffer.6 (buffer byte)) (address-of describe-value/text-buffer~6))
          (do (retain-object buffer.6))
          (tuple buffer.6 0 8)))
      (point closure.1 ()
        (block
          (let (buffer.7 (buffer byte)) (address-of describe-value/text-buffer~7))
          (do (retain-object buffer.7))
          (tuple buffer.7 0 9)))))

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
