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
  (static print-value/text-buffer 268435456 65001 0 4 4 1 (text "TRUE"))
  (static print-value/text-buffer~2 268435456 65001 0 5 5 1 (text "FALSE"))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (albsc_expect_arrays))
          (let (null.1 (data value)) (construct value null))
          (let (array.1 (array (data value))) (allocate 3 65002 1))
          (do (store length array.1 8 1))
          (do (store mutable-slot array.1 16 null.1))
          (let (length.1 int) (load length int array.1 8))
          (let (less.1 bool) (int< 0 length.1))
          (if less.1 (jump passed.1) (jump failed.1))))
      (point failed.1 ()
        (abort @3:1 ("arrayInsert got the index %i, but the " "array has length %i") 0 length.1))
      (point passed.1 ()
        (block
          (do (retain-object array.1))
          (let (array.2 (data value)) (construct value array array.1))
          (let (old.1 (data value)) (load mutable-slot (data value) array.1 16))
          (do (store mutable-slot array.1 16 array.2))
          (do (release-any old.1))
          (let (result.1 (data value)) (load mutable-slot (data value) array.1 16))
          (let (same.1 bool) (call same-values array.1 result.1))
          (do (release-object array.1))
          (do (call print-value same.1))
          0))))

  ; library code
  (function same-values ((left.1 (array (data value))) (right.1 (data value))) bool
    (blocks
      (point start.1 ()
        (match right.1
          (case array ((b.1 (array (data value)))) (jump array.1))
          (else (jump else.1))))
      (point array.1 () (address= left.1 b.1))
      (point else.1 () false)))

  (function print-value ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 (buffer byte)) (address-of print-value/text-buffer))
          (do (albsc_write_bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 (buffer byte)) (address-of print-value/text-buffer~2))
          (do (albsc_write_bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
