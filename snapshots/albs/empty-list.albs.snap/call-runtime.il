; after call-runtime, language runtime-calls, source albs, format 1
(program
  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (call print/int 0))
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
