; after call-runtime, language runtime-calls, source albs, format 1
(program
  (function share ((people.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (unequal.1 bool) (int!= people.1 0))
          (if unequal.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @2:37 "division by zero: %i / 0" 60))
      (point passed.1 () (int/ 60 people.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call share 4))
          (do (call print/int result.1))
          (let (result.2 int) (call share 0))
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
