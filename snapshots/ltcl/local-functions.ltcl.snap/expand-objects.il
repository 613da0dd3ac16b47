; after expand-objects, language machine, source ltcl, format 1
(program
  (function outer/second ((n.1 int)) int
    (blocks
      (point start.1 () n.1)))

  (function outer/first ((n.1 int)) int
    (blocks
      (point start.1 () (call outer/second n.1))))

  (function outer ((n.1 int)) int
    (blocks
      (point start.1 () (call outer/first n.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call outer 6))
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
