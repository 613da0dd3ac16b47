; after call-runtime, language runtime-calls, source albs, format 1
(program
  (global spill.0.int int mutable)

  (function ends ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (g.1 int) (load global int place.1 0))
          (int+ a.1 g.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (do (store global place.1 0 7))
          (let (result.1 int) (call ends 1 2 3 4 5 6))
          (do (call print/int result.1))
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
