; after link-fast-paths, language linked, source ltcl, format 1
(program
  (global closures-made long mutable)
  (static describe-value/text-buffer 268435456 65001 0 4 4 1 (text "null"))
  (static describe-value/text-buffer~2 268435456 65001 0 9 9 1 (text "a boolean"))
  (static describe-value/text-buffer~3 268435456 65001 0 8 8 1 (text "a number"))
  (static describe-value/text-buffer~4 268435456 65001 0 10 10 1 (text "a built-in"))
  (static describe-value/text-buffer~5 268435456 65001 0 8 8 1 (text "an array"))
  (static describe-value/text-buffer~6 268435456 65001 0 8 8 1 (text "a string"))
  (static describe-value/text-buffer~7 268435456 65001 0 9 9 1 (text "a closure"))

  (function program-start/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (header.1 int) (load tag int self.1 4))
          (let (tag.1 int) (int-and header.1 65535))
          (switch tag.1
            (when 7 (jump open-program-start/lambda.1))
            (else (jump else.1)))))
      (point open-program-start/lambda.1 ()
        (block
          (let (n.1 address) (load field address self.1 8))
          (jump program-start/lambda.1)))
      (point program-start/lambda.1 ()
        (block
          (let (n.2 int) (load mutable-slot int n.1 16))
          (let (sum.1 int) (int+ n.2 1))
          (do (store mutable-slot n.1 16 sum.1))
          (let (word.1 long) (join-halves 5 sum.1))
          (long->address word.1)))
      (point else.1 () (abort "a closure has reached the wrong code"))))

  (function program-start/lambda~2 ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (let (header.1 int) (load tag int self.1 4))
          (let (tag.1 int) (int-and header.1 65535))
          (switch tag.1
            (when 8 (jump open-program-start/lambda~2.1))
            (else (jump else.1)))))
      (point open-program-start/lambda~2.1 ()
        (block
          (let (lambda.1 address) (load field address self.1 8))
          (jump program-start/lambda~2.1)))
      (point program-start/lambda~2.1 ()
        (block
          (let (result.1 address) (call program-start/lambda lambda.1))
          (let (result.2 address) (call program-start/lambda lambda.1))
          (let (word.1 long) (address->long result.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 5 (jump open-number.1))
            (else (jump else.2)))))
      (point open-number.1 ()
        (block
          (let (word.2 long) (address->long result.1))
          (let (number.1 int) (high-half word.2))
          (jump number.2)))
      (point number.2 () (jump after.1 number.1))
      (point else.2 ()
        (block
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (call albsc.release-any result.1))
          (let (result-buffer.2 address) (result-start.2 int) (result-length.2 int)
            (call describe-value result.2))
          (do (call albsc.release-any result.2))
          (abort @3:37 "+ needs two numbers, but got %t and %t" result-buffer.1 result-start.1
            result-length.1 result-buffer.2 result-start.2 result-length.2)))
      (point after.1 ((result.3 int))
        (block
          (let (word.3 long) (address->long result.2))
          (let (key.2 int) (long->int word.3))
          (switch key.2
            (when 5 (jump open-number.2))
            (else (jump else.3)))))
      (point open-number.2 ()
        (block
          (let (word.4 long) (address->long result.2))
          (let (number.3 int) (high-half word.4))
          (jump number.4)))
      (point number.4 () (jump after.2 number.3))
      (point else.3 ()
        (block
          (let (result-buffer.3 address) (result-start.3 int) (result-length.3 int)
            (call describe-value result.2))
          (do (call albsc.release-any result.2))
          (abort @3:37 ("+ needs two numbers, but got a number " "and %t") result-buffer.3
            result-start.3 result-length.3)))
      (point after.2 ((result.4 int))
        (block
          (let (sum.1 int) (int+ result.3 result.4))
          (let (word.5 long) (join-halves 5 sum.1))
          (long->address word.5)))
      (point else.1 () (abort "a closure has reached the wrong code"))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of closures-made))
          (do (store global place.1 0 0L))
          (jump loop.1 0)))
      (point loop.1 ((i.1 int))
        (block
          (let (test.1 bool) (int< i.1 2))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (n.1 address) (call albsc.allocate 3 65002 0))
          (do (store length n.1 8 1))
          (do (store mutable-slot n.1 16 i.1))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 address) (call albsc.allocate 2 7 1))
          (do (store field lambda.1 8 n.1))
          (let (identity.2 long) (call new-identity))
          (let (lambda.2 address) (call albsc.allocate 2 8 1))
          (do (store field lambda.2 8 lambda.1))
          (let (result.1 address) (call program-start/lambda~2 lambda.2))
          (let (result.2 address) (call program-start/lambda~2 lambda.2))
          (do (call albsc.release-object lambda.2))
          (let (word.1 long) (address->long result.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 5 (jump open-number.1))
            (else (jump else.2)))))
      (point open-number.1 ()
        (block
          (let (word.2 long) (address->long result.1))
          (let (number.1 int) (high-half word.2))
          (jump number.2)))
      (point number.2 () (jump after.1 number.1))
      (point else.2 ()
        (block
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (call albsc.release-any result.1))
          (let (result-buffer.2 address) (result-start.2 int) (result-length.2 int)
            (call describe-value result.2))
          (do (call albsc.release-any result.2))
          (abort @7:19 "+ needs two numbers, but got %t and %t" result-buffer.1 result-start.1
            result-length.1 result-buffer.2 result-start.2 result-length.2)))
      (point after.1 ((result.3 int))
        (block
          (let (word.3 long) (address->long result.2))
          (let (key.2 int) (long->int word.3))
          (switch key.2
            (when 5 (jump open-number.2))
            (else (jump else.3)))))
      (point open-number.2 ()
        (block
          (let (word.4 long) (address->long result.2))
          (let (number.3 int) (high-half word.4))
          (jump number.4)))
      (point number.4 () (jump after.2 number.3))
      (point else.3 ()
        (block
          (let (result-buffer.3 address) (result-start.3 int) (result-length.3 int)
            (call describe-value result.2))
          (do (call albsc.release-any result.2))
          (abort @7:19 ("+ needs two numbers, but got a number " "and %t") result-buffer.3
            result-start.3 result-length.3)))
      (point after.2 ((result.4 int))
        (block
          (let (i.2 int) (int+ result.3 result.4))
          (jump loop.1 i.2)))
      (point else.1 () (jump after.3 i.1))
      (point after.3 ((i.3 int))
        (block
          (do (call print-value i.3))
          0))))

  ; library code
  (function new-identity () long
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of closures-made))
          (let (closures-made.1 long) (load global long place.1 0))
          (let (identity.1 long) (long+ closures-made.1 1L))
          (let (place.2 address) (address-of closures-made))
          (do (store global place.2 0 identity.1))
          identity.1))))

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
          (when 7 (jump open-builtin.1))
          (else (jump open-closure.1))))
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
          (let (code.1 address) value.1)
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

  (function albsc.release-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.release-object value.1))))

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

  (function albsc.is-immediate ((value.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (converted.1 long) (address->long value.1))
          (let (converted.2 int) (long->int converted.1))
          (let (both.1 int) (int-and converted.2 1))
          (int!= both.1 0)))))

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
