; after expand-objects, language machine, source albs, format 1
(program
  (static tries/buffer 268435456 65001 0 0 0 4)
  (static program-start/buffer 268435456 65001 0 3 3 4 7 8 9)

  (function tries ((xs-buffer.1 address) (xs-start.1 int) (xs-length.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= xs-length.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (do (release-flat xs-buffer.1))
          0))
      (point else.1 ()
        (block
          (let (start.2 int) (int+ xs-start.1 1))
          (let (length.1 int) (int- xs-length.1 1))
          (let (buffer.1 address) (address-of tries/buffer))
          (do (retain-object buffer.1))
          (do (release-object buffer.1))
          (let (buffer.2 address) (start.3 int) (shrink xs-buffer.1 start.2 length.1))
          (do (retain-object buffer.2))
          (let (buffer.3 address) (start.4 int) (lend-front buffer.2 start.3 length.1))
          (let (slot.1 address) (element buffer.3 start.4 4L))
          (do (store slot slot.1 24 1))
          (let (length.2 int) (int+ length.1 1))
          (let (unequal.1 bool) (int!= length.2 0))
          (if unequal.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @5:9 "head of an empty list"))
      (point passed.1 ()
        (block
          (let (slot.2 address) (element buffer.3 start.4 4L))
          (let (item.1 int) (load slot int slot.2 24))
          (do (unlend-front buffer.3 buffer.2 start.3 length.1))
          (do (release-flat buffer.2))
          (do (retain-object buffer.2))
          (let (buffer.4 address) (start.5 int) (lend-front buffer.2 start.3 length.1))
          (let (slot.3 address) (element buffer.4 start.5 4L))
          (do (store slot slot.3 24 2))
          (let (length.3 int) (int+ length.1 1))
          (let (unequal.2 bool) (int!= length.3 0))
          (if unequal.2 (jump passed.2) (jump failed.2))))
      (point failed.2 () (abort @5:29 "head of an empty list"))
      (point passed.2 ()
        (block
          (let (slot.4 address) (element buffer.4 start.5 4L))
          (let (item.2 int) (load slot int slot.4 24))
          (do (unlend-front buffer.4 buffer.2 start.3 length.1))
          (do (release-flat buffer.2))
          (let (sum.1 int) (int+ item.1 item.2))
          (let (result.1 int) (call tries buffer.2 start.3 length.1))
          (int+ sum.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (count.1 int) (bounds.1 long) (mark-buffer buffer.1))
          (do (retain-object buffer.1))
          (let (result.1 int) (call tries buffer.1 0 3))
          (do (reclaim buffer.1 count.1 bounds.1 true))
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
