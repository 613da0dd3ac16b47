; after link-fast-paths, language linked, source ltcl, format 1
(program
  (global closures-made long mutable)
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function program-start/lambda ((self.1 address)) address
    (blocks
      (point start.1 ()
        (block
          (do (call albsc.release-object self.1))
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
          (do (call albsc.retain-object lambda.1))
          (let (code.1 address) (load field address lambda.1 8))
          (let (unused.1 address) (call-address address code.1 lambda.1))
          (do (call albsc.release-any unused.1))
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
      (point start.1 () (unit))))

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

  (function albsc.release-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.release-object value.1))))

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
          (store count object.1 0 difference.1)))))

  (function albsc.is-immediate ((value.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (converted.1 long) (address->long value.1))
          (let (converted.2 int) (long->int converted.1))
          (let (both.1 int) (int-and converted.2 1))
          (int!= both.1 0))))))
