; after call-runtime, language runtime-calls, source albs, format 1
(program
  (slot-layout int (record (bytes 4) (at 0 int)))
  (static program-start/buffer 268435456 65001 0 0 0 4)

  (function paths ((n.1 int) (path-buffer.1 (buffer int)) (path-start.1 int) (path-length.1 int))
    int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= n.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (unequal.1 bool) (int!= path-length.1 0))
          (if unequal.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @3:21 "head of an empty list"))
      (point passed.1 ()
        (block
          (let (slot.1 address) (element path-buffer.1 path-start.1 4L))
          (let (result.1 int) (load slot int slot.1 24))
          result.1))
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (equal.2 bool) (int= difference.1 0))
          (let (buffer.1 (buffer int)) (start.2 int)
            (lend-front path-buffer.1 path-start.1 path-length.1))
          (let (slot.2 address) (element buffer.1 start.2 4L))
          (do (store slot slot.2 24 1))
          (let (length.1 int) (int+ path-length.1 1))
          (if equal.2 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (let (unequal.2 bool) (int!= length.1 0))
          (if unequal.2 (jump passed.2) (jump failed.2))))
      (point failed.2 () (abort @3:21 "head of an empty list"))
      (point passed.2 ()
        (block
          (let (slot.3 address) (element buffer.1 start.2 4L))
          (let (result.2 int) (load slot int slot.3 24))
          (do (unlend-front buffer.1 path-buffer.1 path-start.1 path-length.1))
          (jump after.1 result.2)))
      (point else.2 ()
        (block
          (let (difference.2 int) (int- difference.1 1))
          (let (buffer.2 (buffer int)) (start.3 int) (lend-front buffer.1 start.2 length.1))
          (let (slot.4 address) (element buffer.2 start.3 4L))
          (do (store slot slot.4 24 1))
          (let (length.2 int) (int+ length.1 1))
          (let (result.3 int) (call paths difference.2 buffer.2 start.3 length.2))
          (do (unlend-front buffer.2 buffer.1 start.2 length.1))
          (let (buffer.3 (buffer int)) (start.4 int) (lend-front buffer.1 start.2 length.1))
          (let (slot.5 address) (element buffer.3 start.4 4L))
          (do (store slot slot.5 24 2))
          (let (length.3 int) (int+ length.1 1))
          (let (result.4 int) (call paths difference.2 buffer.3 start.4 length.3))
          (do (unlend-front buffer.3 buffer.1 start.2 length.1))
          (do (unlend-front buffer.1 path-buffer.1 path-start.1 path-length.1))
          (let (result.5 int) (int+ result.3 result.4))
          (jump after.1 result.5)))
      (point after.1 ((result.6 int))
        (block
          (let (buffer.4 (buffer int)) (start.5 int)
            (lend-front path-buffer.1 path-start.1 path-length.1))
          (let (slot.6 address) (element buffer.4 start.5 4L))
          (do (store slot slot.6 24 2))
          (let (length.4 int) (int+ path-length.1 1))
          (if equal.2 (jump then.3) (jump else.3))))
      (point then.3 ()
        (block
          (let (unequal.3 bool) (int!= length.4 0))
          (if unequal.3 (jump passed.3) (jump failed.3))))
      (point failed.3 () (abort @3:21 "head of an empty list"))
      (point passed.3 ()
        (block
          (let (slot.7 address) (element buffer.4 start.5 4L))
          (let (result.7 int) (load slot int slot.7 24))
          (do (unlend-front buffer.4 path-buffer.1 path-start.1 path-length.1))
          (jump after.2 result.7)))
      (point else.3 ()
        (block
          (let (difference.3 int) (int- difference.1 1))
          (let (buffer.5 (buffer int)) (start.6 int) (lend-front buffer.4 start.5 length.4))
          (let (slot.8 address) (element buffer.5 start.6 4L))
          (do (store slot slot.8 24 1))
          (let (length.5 int) (int+ length.4 1))
          (let (result.8 int) (call paths difference.3 buffer.5 start.6 length.5))
          (do (unlend-front buffer.5 buffer.4 start.5 length.4))
          (let (buffer.6 (buffer int)) (start.7 int) (lend-front buffer.4 start.5 length.4))
          (let (slot.9 address) (element buffer.6 start.7 4L))
          (do (store slot slot.9 24 2))
          (let (length.6 int) (int+ length.4 1))
          (let (result.9 int) (call paths difference.3 buffer.6 start.7 length.6))
          (do (unlend-front buffer.6 buffer.4 start.5 length.4))
          (do (unlend-front buffer.4 path-buffer.1 path-start.1 path-length.1))
          (let (result.10 int) (int+ result.8 result.9))
          (jump after.2 result.10)))
      (point after.2 ((result.11 int)) (int+ result.6 result.11))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of program-start/buffer))
          (let (result.1 int) (call paths 3 buffer.1 0 0))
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
