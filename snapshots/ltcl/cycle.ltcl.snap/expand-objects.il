; after expand-objects, language machine, source ltcl, format 1
(program
  (static print-value/text-buffer 268435456 65001 0 4 4 1 (text "TRUE"))
  (static print-value/text-buffer~2 268435456 65001 0 5 5 1 (text "FALSE"))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (albsc_expect_arrays))
          (let (null.1 address) (long->address 1L))
          (let (array.1 address) (allocate 3 65002 1))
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
          (let (array.2 address) array.1)
          (let (old.1 address) (load mutable-slot address array.1 16))
          (do (store mutable-slot array.1 16 array.2))
          (do (release-any old.1))
          (let (result.1 address) (load mutable-slot address array.1 16))
          (let (same.1 bool) (call same-values array.1 result.1))
          (do (release-object array.1))
          (do (call print-value same.1))
          0))))

  ; library code
  (function same-values ((left.1 address) (right.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long right.1))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump else.1) (jump object.1))))
      (point object.1 ()
        (block
          (let (header.1 int) (load tag int right.1 4))
          (let (tag.1 int) (int-and header.1 65535))
          (switch tag.1
            (when 65002 (jump open-array.1))
            (else (jump else.1)))))
      (point open-array.1 ()
        (block
          (let (b.1 address) right.1)
          (jump array.1)))
      (point array.1 () (address= left.1 b.1))
      (point else.1 () false)))

  (function print-value ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 address) (address-of print-value/text-buffer))
          (do (albsc_write_bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 address) (address-of print-value/text-buffer~2))
          (do (albsc_write_bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
