; after allocate-statics, language addressed, source albs, format 1
(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (static tries/buffer 268435456 65001 0 0 0 4)
  (static program-start/buffer 268435456 65001 0 3 3 4 7 8 9)

  (function tries ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= xs-length.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (release xs-buffer.1)
          0))
      (point else.1 ()
        (block
          (let (start.2 int) (int+ xs-start.1 1))
          (let (length.1 int) (int- xs-length.1 1))
          (let (buffer.1 (buffer int)) (address-of tries/buffer))
          (retain buffer.1)
          (let (buffer.2 (buffer int)) (start.3 int)
            (buffer-concat xs-buffer.1 start.2 length.1 buffer.1 0 0))
          (retain buffer.2)
          (let (buffer.3 (buffer int)) (start.4 int) (buffer-push-front buffer.2 start.3 length.1 1)
            )
          (let (length.2 int) (int+ length.1 1))
          (let (unequal.1 bool) (int!= length.2 0))
          (check unequal.1 (fail @5:9 "head of an empty list"))
          (let (item.1 int) (buffer-get buffer.3 start.4))
          (release buffer.3)
          (retain buffer.2)
          (let (buffer.4 (buffer int)) (start.5 int) (buffer-push-front buffer.2 start.3 length.1 2)
            )
          (let (length.3 int) (int+ length.1 1))
          (let (unequal.2 bool) (int!= length.3 0))
          (check unequal.2 (fail @5:29 "head of an empty list"))
          (let (item.2 int) (buffer-get buffer.4 start.5))
          (release buffer.4)
          (let (sum.1 int) (int+ item.1 item.2))
          (let (result.1 int) (call tries buffer.2 start.3 length.1))
          (int+ sum.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of program-start/buffer))
          (retain buffer.1)
          (let (result.1 int) (call tries buffer.1 0 3))
          (do (call print/int result.1))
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
