; after link-fast-paths, language linked, source albs, format 1
(program
  (static down/buffer 268435456 65001 0 0 0 4)

  (function down ((n.1 int)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of down/buffer))
          (do (call albsc.retain-object buffer.1))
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
            (call albsc.push-back done-buffer.2 done-start.2 done-length.2 true true))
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
          (do (call albsc.release-flat result-buffer.1))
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
      (point start.1 () (unit))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.push-back
    ((buffer.1 address) (start.1 int) (length.1 int) (uncounted.1 bool) (acyclic.1 bool))
    (tuple address int)
    (blocks
      (point start.2 ()
        (block
          (let (end.1 int) (int+ start.1 length.1))
          (let (load.1 int) (load window int buffer.1 12))
          (let (at-edge.1 bool) (int= end.1 load.1))
          (let (load.2 int) (load window int buffer.1 16))
          (let (less.1 bool) (int< end.1 load.2))
          (let (result.1 bool)
            (call albsc.may-claim buffer.1 less.1 at-edge.1 uncounted.1 acyclic.1))
          (let (likely.1 bool) (likely result.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (sum.1 int) (int+ end.1 1))
          (do (store window buffer.1 12 sum.1))
          (tuple buffer.1 start.1)))
      (point else.1 () (albsc_push_back buffer.1 start.1 length.1))))

  (function albsc.release-flat ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free_flat object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.may-claim
    ((buffer.1 address) (has-room.1 bool) (at-edge.1 bool) (uncounted.1 bool) (acyclic.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (likely.1 bool) (likely has-room.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (both.1 bool) (bool-and at-edge.1 acyclic.1))
          (if both.1 (jump then.2) (jump else.2))))
      (point then.2 () true)
      (point else.2 ()
        (block
          (let (either.1 bool) (bool-or at-edge.1 uncounted.1))
          (let (unshared.1 bool) (call albsc.is-unshared buffer.1))
          (bool-and either.1 unshared.1)))
      (point else.1 () false)))

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1))))))
