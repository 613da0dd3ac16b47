; after expand-objects, language machine, source albs, format 1
(program
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function fill ((n.1 int) (xs-buffer.1 address) (xs-start.1 int) (xs-length.1 int))
    (tuple address int int)
    (blocks
      (point start.1 () (jump loop.1 n.1 xs-buffer.1 xs-start.1 xs-length.1))
      (point loop.1 ((n.2 int) (xs-buffer.2 address) (xs-start.2 int) (xs-length.2 int))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple xs-buffer.2 xs-start.2 xs-length.2))
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.2 1))
          (let (buffer.1 address) (start.2 int)
            (push-back xs-buffer.2 xs-start.2 xs-length.2 true true))
          (let (last.1 int) (int+ start.2 xs-length.2))
          (let (slot.1 address) (element buffer.1 last.1 4L))
          (do (store slot slot.1 24 n.2))
          (let (length.1 int) (int+ xs-length.2 1))
          (jump loop.1 difference.1 buffer.1 start.2 length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (count.1 int) (bounds.1 long) (mark-buffer buffer.1))
          (do (retain-object buffer.1))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call fill 3 buffer.1 0 0))
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (do (release-flat result-buffer.1))
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (do (call print/int result-length.1))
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
