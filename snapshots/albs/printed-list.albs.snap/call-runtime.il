; after call-runtime, language runtime-calls, source albs, format 1
(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (static program-start/buffer 268435456 65001 0 2 2 4 1 2)

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of program-start/buffer))
          (do (call print/<int> buffer.1 0 2))
          0))))

  ; library code
  (function write-from/<int>
    ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) (i.1 int)) (unit)
    (blocks
      (point start.1 () (jump loop.1 i.1))
      (point loop.1 ((i.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 xs-length.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_write_byte 93))
      (point else.1 ()
        (block
          (let (greater.1 bool) (int> i.2 0))
          (if greater.1 (jump then.2) (jump after.1))))
      (point then.2 ()
        (block
          (do (albsc_write_byte 44))
          (jump after.1)))
      (point after.1 ()
        (block
          (let (slot.1 int) (int+ xs-start.1 i.2))
          (let (slot.2 address) (element xs-buffer.1 slot.1 4L))
          (let (item.1 int) (load slot int slot.2 24))
          (do (albsc_write_int item.1))
          (let (sum.1 int) (int+ i.2 1))
          (jump loop.1 sum.1)))))

  (function print/<int> ((value-buffer.1 (buffer int)) (value-start.1 int) (value-length.1 int))
    (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_byte 91))
          (do (call write-from/<int> value-buffer.1 value-start.1 value-length.1 0))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
