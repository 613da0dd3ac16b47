; after link-fast-paths, language linked, source ltcl, format 1
(program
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
          (let (null.1 address) (long->address 1L))
          (let (array.1 address) (call albsc.allocate 4 65002 1))
          (do (store length array.1 8 2))
          (do (store mutable-slot array.1 16 null.1))
          (do (store mutable-slot array.1 24 null.1))
          (do (call albsc.retain-any null.1))
          (let (length.1 int) (load length int array.1 8))
          (let (less.1 bool) (int< 0 length.1))
          (if less.1 (jump passed.1) (jump failed.1))))
      (point failed.1 ()
        (abort @3:1 ("arrayInsert got the index %i, but the " "array has length %i") 0 length.1))
      (point passed.1 ()
        (block
          (let (number.1 address) (long->address 85899345925L))
          (let (old.1 address) (load mutable-slot address array.1 16))
          (do (store mutable-slot array.1 16 number.1))
          (do (call albsc.release-any old.1))
          (let (result.1 address) (load mutable-slot address array.1 16))
          (do (call albsc.retain-any result.1))
          (do (call albsc.release-object array.1))
          (let (word.1 long) (address->long result.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 5 (jump open-number.1))
            (else (jump else.1)))))
      (point open-number.1 ()
        (block
          (let (word.2 long) (address->long result.1))
          (let (number.2 int) (high-half word.2))
          (jump number.3)))
      (point number.3 () (jump after.1 number.2))
      (point else.1 ()
        (block
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (call albsc.release-any result.1))
          (abort @4:16 ("+ needs two numbers, but got a number " "and %t") result-buffer.1
            result-start.1 result-length.1)))
      (point after.1 ((result.2 int))
        (block
          (let (sum.1 int) (int+ 1 result.2))
          (do (call print-value sum.1))
          0))))

  ; library code
  (function describe-value ((value.1 address)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long value.1))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump immediate.1) (jump object.1))))
      (point immediate.1 ()
        (switch key.1
          (when 1 (jump null.1))
          (when 3 (jump open-boolean.1))
          (when 5 (jump open-number.1))
          (else (jump open-builtin.1))))
      (point object.1 ()
        (block
          (let (header.1 int) (load tag int value.1 4))
          (let (tag.1 int) (int-and header.1 65535))
          (switch tag.1
            (when 65002 (jump open-array.1))
            (when 5 (jump open-string.1))
            (else (jump open-closure.1)))))
      (point open-boolean.1 ()
        (block
          (let (word.2 long) (address->long value.1))
          (let (half.1 int) (high-half word.2))
          (let (truth.1 bool) (int!= half.1 0))
          (jump boolean.1)))
      (point open-number.1 ()
        (block
          (let (word.3 long) (address->long value.1))
          (let (number.1 int) (high-half word.3))
          (jump number.2)))
      (point open-builtin.1 ()
        (block
          (let (word.4 long) (address->long value.1))
          (let (index.1 int) (high-half word.4))
          (jump builtin.1)))
      (point open-array.1 ()
        (block
          (let (items.1 address) value.1)
          (jump array.1)))
      (point open-string.1 ()
        (block
          (let (identity.1 long) (load field long value.1 16))
          (let (bytes-buffer.1 address) (load field address value.1 8))
          (let (bytes-start.1 int) (load field int value.1 24))
          (let (bytes-length.1 int) (load field int value.1 28))
          (jump string.1)))
      (point open-closure.1 ()
        (block
          (let (identity.2 long) (load field long value.1 16))
          (let (code.1 address) (load field address value.1 8))
          (jump closure.1)))
      (point null.1 ()
        (block
          (let (buffer.1 address) (address-of describe-value/text-buffer))
          (do (call albsc.retain-object buffer.1))
          (tuple buffer.1 0 4)))
      (point boolean.1 ()
        (block
          (let (buffer.2 address) (address-of describe-value/text-buffer~2))
          (do (call albsc.retain-object buffer.2))
          (tuple buffer.2 0 9)))
      (point number.2 ()
        (block
          (let (buffer.3 address) (address-of describe-value/text-buffer~3))
          (do (call albsc.retain-object buffer.3))
          (tuple buffer.3 0 8)))
      (point builtin.1 ()
        (block
          (let (buffer.4 address) (address-of describe-value/text-buffer~4))
          (do (call albsc.retain-object buffer.4))
          (tuple buffer.4 0 10)))
      (point array.1 ()
        (block
          (let (buffer.5 address) (address-of describe-value/text-buffer~5))
          (do (call albsc.retain-object buffer.5))
          (tuple buffer.5 0 8)))
      (point string.1 ()
        (block
          (let (buffer.6 address) (address-of describe-value/text-buffer~6))
          (do (call albsc.retain-object buffer.6))
          (tuple buffer.6 0 8)))
      (point closure.1 ()
        (block
          (let (buffer.7 address) (address-of describe-value/text-buffer~7))
          (do (call albsc.retain-object buffer.7))
          (tuple buffer.7 0 9)))))

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.allocate ((words.1 int) (tag.1 int) (counted.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (lists.1 address) (free-lists))
          (let (list.1 address) (element lists.1 words.1 8L))
          (let (first.1 address) (load free-list address list.1 0))
          (let (converted.1 long) (address->long first.1))
          (let (unequal.1 bool) (long!= converted.1 0L))
          (let (likely.1 bool) (likely unequal.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 () (jump after.1 first.1))
      (point else.1 ()
        (block
          (let (converted.2 long) (int->long words.1))
          (let (cell.1 address) (albsc_refill converted.2))
          (jump after.1 cell.1)))
      (point after.1 ((cell.2 address))
        (block
          (let (load.1 address) (load header address cell.2 0))
          (do (store free-list list.1 0 load.1))
          (do (call albsc.set-header cell.2 words.1 tag.1 counted.1))
          cell.2))))

  (function albsc.retain-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.retain-object value.1))))

  (function albsc.release-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.release-object value.1))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.set-header ((cell.1 address) (words.1 int) (tag.1 int) (counted.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (product.1 int) (int* words.1 65536))
          (let (product.2 int) (int* counted.1 16777216))
          (let (sum.1 int) (int+ product.1 product.2))
          (let (sum.2 int) (int+ tag.1 sum.1))
          (let (halves.1 long) (join-halves 1 sum.2))
          (store header cell.1 0 halves.1)))))

  (function albsc.is-immediate ((value.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (converted.1 long) (address->long value.1))
          (let (converted.2 int) (long->int converted.1))
          (let (both.1 int) (int-and converted.2 1))
          (int!= both.1 0)))))

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1))))))
