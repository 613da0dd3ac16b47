; after expand-counts, language plain-counts, source ltcl, format 1
(program
  (layout value
    (case null immediate (tag 0))
    (case boolean immediate (tag 1))
    (case number immediate (tag 2))
    (case builtin immediate (tag 3))
    (case array bare (tag 65002))
    (case string boxed (tag 5)
      (record (bytes 32) (at 16 long) (at 8 (buffer byte)) (at 24 int) (at 28 int)))
    (case closure bare (tag 65000)))

  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure (fn () (data value))))
  (global closures-made long mutable)
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function program-start/lambda ((self.1 (fn () (data value)))) (data value)
    (blocks
      (point start.1 ()
        (block
          (do (release-object self.1))
          (do (call print-value 1))
          (construct value null)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of closures-made))
          (do (store global place.1 0 0L))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 (fn () (data value))) (address-of program-start/closure))
          (do (retain-object lambda.1))
          (let (unused.1 (data value)) (call-closure lambda.1))
          (do (release-any unused.1))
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

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
