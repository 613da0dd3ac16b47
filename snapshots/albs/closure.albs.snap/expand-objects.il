; after expand-objects, language machine, source albs, format 1
(program
  (function adder/add ((self.1 address) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (step.1 int) (load field int self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () (int+ n.1 step.1))))

  (function adder ((step.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 0))
          (do (store field result.1 16 step.1))
          (let (code.1 address) (function-ref adder/add))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call adder 1))
          (let (code.1 address) (load field address result.1 8))
          (let (result.2 int) (call-address int code.1 result.1 5))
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
