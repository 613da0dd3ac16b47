; after call-runtime, language runtime-calls, source albs, format 1
(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (static program-start/buffer 268435456 65001 0 1 1 4 7)

  (function first ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= xs-length.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () 0)
      (point else.1 ()
        (block
          (let (slot.1 address) (element xs-buffer.1 xs-start.1 4L))
          (let (result.1 int) (load slot int slot.1 24))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of program-start/buffer))
          (let (result.1 int) (call first buffer.1 0 1))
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
