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
    (case program-start/lambda boxed (tag 7) (record (bytes 16) (at 8 (cell int))))
    (case program-start/lambda~2 boxed (tag 8) (record (bytes 16) (at 8 (data closure)))))

  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (data closure)))
  (data closure (case program-start/lambda (cell int)) (case program-start/lambda~2 (data closure)))
  (global closures-made long mutable)
  (static describe-value/text-buffer 268435456 65001 0 4 4 1 (text "null"))
  (static describe-value/text-buffer~2 268435456 65001 0 9 9 1 (text "a boolean"))
  (static describe-value/text-buffer~3 268435456 65001 0 8 8 1 (text "a number"))
  (static describe-value/text-buffer~4 268435456 65001 0 10 10 1 (text "a built-in"))
  (static describe-value/text-buffer~5 268435456 65001 0 8 8 1 (text "an array"))
  (static describe-value/text-buffer~6 268435456 65001 0 8 8 1 (text "a string"))
  (static describe-value/text-buffer~7 268435456 65001 0 9 9 1 (text "a closure"))

  (function program-start/lambda ((self.1 (data closure))) (data value)
    (blocks
      (point start.1 ()
        (match self.1
          (case program-start/lambda ((n.1 (cell int))) (jump program-start/lambda.1))
          (else (jump else.1))))
      (point program-start/lambda.1 ()
        (block
          (let (n.2 int) (load mutable-slot int n.1 16))
          (let (sum.1 int) (int+ n.2 1))
          (do (store mutable-slot n.1 16 sum.1))
          (construct value number sum.1)))
      (point else.1 () (abort "a closure has reached the wrong code"))))

  (function program-start/lambda~2 ((self.1 (data closure))) (data value)
    (blocks
      (point start.1 ()
        (match self.1
          (case program-start/lambda~2 ((lambda.1 (data closure))) (jump program-start/lambda~2.1))
          (else (jump else.1))))
      (point program-start/lambda~2.1 ()
        (block
          (let (result.1 (data value)) (call program-start/lambda lambda.1))
          (let (result.2 (data value)) (call program-start/lambda lambda.1))
          (match result.1
            (case number ((number.1 int)) (jump number.2))
            (else (jump else.2)))))
      (point number.2 () (jump after.1 number.1))
      (point else.2 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (release-any result.1))
          (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
            (call describe-value result.2))
          (do (release-any result.2))
          (abort @3:37 "+ needs two numbers, but got %t and %t" result-buffer.1 result-start.1
            result-length.1 result-buffer.2 result-start.2 result-length.2)))
      (point after.1 ((result.3 int))
        (match result.2
          (case number ((number.3 int)) (jump number.4))
          (else (jump else.3))))
      (point number.4 () (jump after.2 number.3))
      (point else.3 ()
        (block
          (let (result-buffer.3 (buffer byte)) (result-start.3 int) (result-length.3 int)
            (call describe-value result.2))
          (do (release-any result.2))
          (abort @3:37 ("+ needs two numbers, but got a number " "and %t") result-buffer.3
            result-start.3 result-length.3)))
      (point after.2 ((result.4 int))
        (block
          (let (sum.1 int) (int+ result.3 result.4))
          (construct value number sum.1)))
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
          (let (n.1 (cell int)) (allocate 3 65002 0))
          (do (store length n.1 8 1))
          (do (store mutable-slot n.1 16 i.1))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 (data closure)) (construct closure program-start/lambda n.1))
          (let (identity.2 long) (call new-identity))
          (let (lambda.2 (data closure)) (construct closure program-start/lambda~2 lambda.1))
          (let (result.1 (data value)) (call program-start/lambda~2 lambda.2))
          (let (result.2 (data value)) (call program-start/lambda~2 lambda.2))
          (do (release-object lambda.2))
          (match result.1
            (case number ((number.1 int)) (jump number.2))
            (else (jump else.2)))))
      (point number.2 () (jump after.1 number.1))
      (point else.2 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value result.1))
          (do (release-any result.1))
          (let (result-buffer.2 (buffer byte)) (result-start.2 int) (result-length.2 int)
            (call describe-value result.2))
          (do (release-any result.2))
          (abort @7:19 "+ needs two numbers, but got %t and %t" result-buffer.1 result-start.1
            result-length.1 result-buffer.2 result-start.2 result-length.2)))
      (point after.1 ((result.3 int))
        (match result.2
          (case number ((number.3 int)) (jump number.4))
          (else (jump else.3))))
      (point number.4 () (jump after.2 number.3))
      (point else.3 ()
        (block
          (let (result-buffer.3 (buffer byte)) (result-start.3 int) (result-length.3 int)
            (call describe-value result.2))
          (do (release-any result.2))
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

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
