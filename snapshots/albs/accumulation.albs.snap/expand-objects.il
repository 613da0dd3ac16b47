; after expand-objects, language machine, source albs, format 1
(program
  (static down/buffer 268435456 65001 0 0 0 4)

  (function down ((n.1 int)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of down/buffer))
          (do (retain-object buffer.1))
          (call down/onto n.1 buffer.1 0 0 0)))))

  (function down/onto
    ((n.1 int) (done-buffer.1 address) (done-start.1 int) (done-length.1 int) (depth.1 int))
    (tuple address int int)
    (blocks
      (point start.1 () (jump loop.1 n.1 done-buffer.1 done-start.1 done-length.1 depth.1))
      (point loop.1
        ((n.2 int) (done-buffer.2 address) (done-start.2 int) (done-length.2 int) (depth.2 int))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.2 1))
          (let (shallow.1 bool) (int< depth.2 67108864))
          (if shallow.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort ("stack overflow: the recursion is too " "deep")))
      (point passed.1 ()
        (block
          (let (buffer.1 address) (start.2 int)
            (push-back done-buffer.2 done-start.2 done-length.2 true true))
          (let (last.1 int) (int+ start.2 done-length.2))
          (let (slot.1 address) (element buffer.1 last.1 4L))
          (do (store slot slot.1 24 n.2))
          (let (length.1 int) (int+ done-length.2 1))
          (let (depth.3 int) (int+ depth.2 1))
          (jump loop.1 difference.1 buffer.1 start.2 length.1 depth.3)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int) (call down 3))
          (do (release-flat result-buffer.1))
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
