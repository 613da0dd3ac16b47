; after call-runtime, language runtime-calls, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (blocks
      (point start.1 () (int+ 1 step.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of n))
          (do (store global place.1 0 1))
          (let (result.1 int) (call bump 2))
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
