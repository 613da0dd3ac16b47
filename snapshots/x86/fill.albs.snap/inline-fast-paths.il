; after inline-fast-paths, language linked, source albs, format 1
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
          (let (end.1 int) (int+ xs-start.2 xs-length.2))
          (let (load.1 int) (load window int xs-buffer.2 12))
          (let (at-edge.1 bool) (int= end.1 load.1))
          (let (load.2 int) (load window int xs-buffer.2 16))
          (let (less.1 bool) (int< end.1 load.2))
          (let (likely.1 bool) (likely less.1))
          (if likely.1 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (let (both.1 bool) (bool-and at-edge.1 true))
          (if both.1 (jump then.3) (jump else.3))))
      (point then.3 ()
        (block
          (let (result.1 bool) true)
          (jump after.1 result.1)))
      (point else.3 ()
        (block
          (let (either.1 bool) (bool-or at-edge.1 true))
          (let (load.3 int) (load count int xs-buffer.2 0))
          (let (unshared.1 bool) (int= load.3 1))
          (let (result.2 bool) (bool-and either.1 unshared.1))
          (jump after.1 result.2)))
      (point else.2 ()
        (block
          (let (result.3 bool) false)
          (jump after.1 result.3)))
      (point after.1 ((result.4 bool))
        (block
          (let (likely.2 bool) (likely result.4))
          (if likely.2 (jump then.4) (jump else.4))))
      (point then.4 ()
        (block
          (let (sum.1 int) (int+ end.1 1))
          (do (store window xs-buffer.2 12 sum.1))
          (let (buffer.1 address) (start.2 int) (tuple xs-buffer.2 xs-start.2))
          (jump after.2 buffer.1 start.2)))
      (point else.4 ()
        (block
          (let (buffer.2 address) (start.3 int) (albsc_push_back xs-buffer.2 xs-start.2 xs-length.2)
            )
          (jump after.2 buffer.2 start.3)))
      (point after.2 ((buffer.3 address) (start.4 int))
        (block
          (let (last.1 int) (int+ start.4 xs-length.2))
          (let (slot.1 address) (element buffer.3 last.1 4L))
          (do (store slot slot.1 24 n.2))
          (let (length.1 int) (int+ xs-length.2 1))
          (jump loop.1 difference.1 buffer.3 start.4 length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (load.1 int) (load count int buffer.1 0))
          (let (load.2 long) (load window long buffer.1 8))
          (let (count.1 int) (bounds.1 long) (tuple load.1 load.2))
          (let (load.3 int) (load count int buffer.1 0))
          (let (sum.1 int) (int+ load.3 1))
          (do (store count buffer.1 0 sum.1))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call fill 3 buffer.1 0 0))
          (let (load.4 int) (load count int buffer.1 0))
          (let (equal.1 bool) (int= count.1 load.4))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (if true (jump then.2) (jump else.2)))
      (point then.2 ()
        (block
          (do (store window buffer.1 8 bounds.1))
          (jump after.1)))
      (point else.2 ()
        (block
          (let (converted.1 int) (long->int bounds.1))
          (let (half.1 int) (high-half bounds.1))
          (do (albsc_reclaim buffer.1 converted.1 half.1))
          (jump after.1)))
      (point else.1 ()
        (block
          (do (unit))
          (jump after.1)))
      (point after.1 ()
        (block
          (let (load.5 int) (load count int result-buffer.1 0))
          (let (unshared.1 bool) (int= load.5 1))
          (if unshared.1 (jump then.3) (jump else.3))))
      (point then.3 ()
        (block
          (do (albsc_free_flat result-buffer.1))
          (jump after.2)))
      (point else.3 ()
        (block
          (let (load.6 int) (load count int result-buffer.1 0))
          (let (difference.1 int) (int- load.6 1))
          (do (store count result-buffer.1 0 difference.1))
          (jump after.2)))
      (point after.2 ()
        (block
          (let (load.7 int) (load count int buffer.1 0))
          (let (equal.2 bool) (int= count.1 load.7))
          (if equal.2 (jump then.4) (jump else.4))))
      (point then.4 () (if true (jump then.5) (jump else.5)))
      (point then.5 ()
        (block
          (do (store window buffer.1 8 bounds.1))
          (jump after.3)))
      (point else.5 ()
        (block
          (let (converted.2 int) (long->int bounds.1))
          (let (half.2 int) (high-half bounds.1))
          (do (albsc_reclaim buffer.1 converted.2 half.2))
          (jump after.3)))
      (point else.4 ()
        (block
          (do (unit))
          (jump after.3)))
      (point after.3 ()
        (block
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
