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
    (case closure nested (tag 6)))

  (layout closure
    (case adder/lambda boxed (tag 7) (record (bytes 16) (at 8 (cell int)))))

  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (data closure)))
  (data closure (case adder/lambda (cell int)))
  (global closures-made long mutable)
  (static describe-value/text-buffer 268435456 65001 0 4 4 1 (text "null"))
  (static describe-value/text-buffer~2 268435456 65001 0 9 9 1 (text "a boolean"))
  (static describe-value/text-buffer~3 268435456 65001 0 8 8 1 (text "a number"))
  (static describe-value/text-buffer~4 268435456 65001 0 10 10 1 (text "a built-in"))
  (static describe-value/text-buffer~5 268435456 65001 0 8 8 1 (text "an array"))
  (static describe-value/text-buffer~6 268435456 65001 0 8 8 1 (text "a string"))
  (static describe-value/text-buffer~7 268435456 65001 0 9 9 1 (text "a closure"))
  (static print-value/text-buffer 268435456 65001 0 4 4 1 (text "NULL"))
  (static print-value/text-buffer~2 268435456 65001 0 4 4 1 (text "TRUE"))
  (static print-value/text-buffer~3 268435456 65001 0 5 5 1 (text "FALSE"))
  (static print-value/text-buffer~4 268435456 65001 0 7 7 1 (text "BUILTIN"))
  (static print-value/text-buffer~5 268435456 65001 0 5 5 1 (text "ARRAY"))
  (static print-value/text-buffer~6 268435456 65001 0 7 7 1 (text "CLOSURE"))

  (function adder/lambda ((self.1 (data closure)) (n.1 (data value))) (data value)
    (blocks
      (point start.1 ()
        (match self.1
          (case adder/lambda ((total.1 (cell int))) (jump adder/lambda.1))
          (else (jump else.1))))
      (point adder/lambda.1 ()
        (block
          (let (total.2 int) (load mutable-slot int total.1 16))
          (match n.1
            (case number ((number.1 int)) (jump number.2))
            (else (jump else.2)))))
      (point number.2 () (jump after.1 number.1))
      (point else.2 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value n.1))
          (abort @2:41 ("+ needs two numbers, but got a number " "and %t") result-buffer.1
            result-start.1 result-length.1)))
      (point after.1 ((n.2 int))
        (block
          (let (sum.1 int) (int+ total.2 n.2))
          (do (store mutable-slot total.1 16 sum.1))
          (construct value number sum.1)))
      (point else.1 () (abort "a closure has reached the wrong code"))))

  (function adder ((total.1 int)) (data value)
    (blocks
      (point start.1 ()
        (block
          (let (total.2 (cell int)) (allocate 3 65002 0))
          (do (store length total.2 8 1))
          (do (store mutable-slot total.2 16 total.1))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 (data closure)) (construct closure adder/lambda total.2))
          (construct value closure lambda.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of closures-made))
          (do (store global place.1 0 0L))
          (let (add.1 (data value)) (call adder 3))
          (match add.1
            (case closure ((code.1 (data closure))) (jump closure.1))
            (else (jump else.1)))))
      (point closure.1 ()
        (block
          (let (number.1 (data value)) (construct value number 4))
          (match code.1
            (case adder/lambda ((captured.1 (cell int))) (jump adder/lambda.1)))))
      (point adder/lambda.1 ()
        (block
          (let (result.1 (data value)) (call adder/lambda code.1 number.1))
          (let (unshared.1 bool) (is-unshared code.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (release-object captured.1))
          (do (free-cell code.1 2))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared code.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (do (release-any number.1))
          (jump after.1 result.1)))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value add.1))
          (do (release-any add.1))
          (abort @4:14 "call needs a function, but got %t" result-buffer.1 result-start.1
            result-length.1)))
      (point after.1 ((result.2 (data value)))
        (block
          (do (call print-value result.2))
          (do (release-any result.2))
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
          (case closure ((code.1 (data closure))) (jump closure.1))))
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

  (function print-value ((value.1 (data value))) (unit)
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
          (case closure ((code.1 (data closure))) (jump closure.1))))
      (point null.1 ()
        (block
          (let (buffer.1 (buffer byte)) (address-of print-value/text-buffer))
          (do (albsc_write_bytes buffer.1 0 4))
          (jump after.1)))
      (point boolean.1 () (if truth.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.2 (buffer byte)) (address-of print-value/text-buffer~2))
          (do (albsc_write_bytes buffer.2 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.3 (buffer byte)) (address-of print-value/text-buffer~3))
          (do (albsc_write_bytes buffer.3 0 5))
          (jump after.1)))
      (point number.2 ()
        (block
          (do (albsc_write_int number.1))
          (jump after.1)))
      (point builtin.1 ()
        (block
          (let (buffer.4 (buffer byte)) (address-of print-value/text-buffer~4))
          (do (albsc_write_bytes buffer.4 0 7))
          (jump after.1)))
      (point array.1 ()
        (block
          (let (buffer.5 (buffer byte)) (address-of print-value/text-buffer~5))
          (do (albsc_write_bytes buffer.5 0 5))
          (jump after.1)))
      (point string.1 ()
        (block
          (do (albsc_write_bytes bytes-buffer.1 bytes-start.1 bytes-length.1))
          (jump after.1)))
      (point closure.1 ()
        (block
          (let (buffer.6 (buffer byte)) (address-of print-value/text-buffer~6))
          (do (albsc_write_bytes buffer.6 0 7))
          (jump after.1)))
      (point after.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
