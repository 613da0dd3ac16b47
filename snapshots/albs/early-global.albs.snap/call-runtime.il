; after call-runtime, language runtime-calls, source albs, format 1
(program
  (global limit int)
  (global limit/ready bool mutable)

  (function peek ((really.1 bool)) int
    (blocks
      (point start.1 () (if really.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (place.1 address) (address-of limit/ready))
          (let (limit/ready.1 bool) (load global bool place.1 0))
          (if limit/ready.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @3:5 ("limit has no value yet, but peek reads " "it")))
      (point passed.1 () 3)
      (point else.1 () 0)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of limit/ready))
          (do (store global place.1 0 false))
          (let (result.1 int) (call peek false))
          (do (call print/int result.1))
          (let (place.2 address) (address-of limit))
          (do (store global place.2 0 3))
          (let (place.3 address) (address-of limit/ready))
          (do (store global place.3 0 true))
          (let (result.2 int) (call peek true))
          (do (call print/int result.2))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
