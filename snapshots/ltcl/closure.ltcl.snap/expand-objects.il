; after expand-objects, language machine, source ltcl, format 1
(program
  (global closures-made long mutable)
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function program-start/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (do (release-object self.1))
          (do (call print-value 1))
          (long->address 1L)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of closures-made))
          (do (store global place.1 0 0L))
          (let (identity.1 long) (call new-identity))
          (let (lambda.1 address) (address-of program-start/closure))
          (do (retain-object lambda.1))
          (let (code.1 address) (load field address lambda.1 8))
          (let (unused.1 address) (call-address address code.1 lambda.1))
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
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
