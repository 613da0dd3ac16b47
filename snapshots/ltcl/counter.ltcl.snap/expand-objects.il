; after expand-objects, language machine, source ltcl, format 1
(program
  (function counter/tick ((count.1 address)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 int) (load mutable-slot int count.1 16))
          (let (sum.1 int) (int+ count.2 1))
          (do (store mutable-slot count.1 16 sum.1))
          sum.1))))

  (function counter ((count.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 address) (allocate 3 65002 0))
          (do (store length count.2 8 1))
          (do (store mutable-slot count.2 16 count.1))
          (let (result.1 int) (call counter/tick count.2))
          (do (release-object count.2))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call counter 0))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
