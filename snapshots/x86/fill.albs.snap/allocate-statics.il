; after allocate-statics, language addressed, source albs, format 1
(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function fill ((n.1 int) (xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int))
    (tuple (buffer int) int int)
    (blocks
      (point start.1 () (jump loop.1 n.1 xs-buffer.1 xs-start.1 xs-length.1))
      (point loop.1 ((n.2 int) (xs-buffer.2 (buffer int)) (xs-start.2 int) (xs-length.2 int))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple xs-buffer.2 xs-start.2 xs-length.2))
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.2 1))
          (let (buffer.1 (buffer int)) (start.2 int)
            (buffer-push-back xs-buffer.2 xs-start.2 xs-length.2 n.2))
          (let (length.1 int) (int+ xs-length.2 1))
          (jump loop.1 difference.1 buffer.1 start.2 length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of program-start/buffer))
          (retain buffer.1)
          (let (result-buffer.1 (buffer int)) (result-start.1 int) (result-length.1 int)
            (call fill 3 buffer.1 0 0))
          (release result-buffer.1)
          (do (call print/int result-length.1))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
