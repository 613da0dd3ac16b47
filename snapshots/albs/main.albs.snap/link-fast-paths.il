; after link-fast-paths, language linked, source albs, format 1
(program
  (static program-start/buffer 268435456 65001 0 0 0 65552)

  (function main ((args-buffer.1 address) (args-start.1 int) (args-length.1 int)) int
    (blocks
      (point start.1 () args-length.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (count.1 int) (bounds.1 long) (call albsc.mark-buffer buffer.1))
          (do (call albsc.retain-object buffer.1))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call arguments-from 0 buffer.1 0 0))
          (do (call albsc.reclaim buffer.1 count.1 bounds.1 false))
          (let (result.1 int) (call main result-buffer.1 result-start.1 result-length.1))
          (do (call albsc.release-object result-buffer.1))
          (do (call albsc.reclaim buffer.1 count.1 bounds.1 false))
          result.1))))

  ; library code
  (function arguments-from
    ((i.1 int) (args-buffer.1 address) (args-start.1 int) (args-length.1 int))
    (tuple address int int)
    (blocks
      (point start.1 () (jump loop.1 i.1 args-buffer.1 args-start.1 args-length.1))
      (point loop.1 ((i.2 int) (args-buffer.2 address) (args-start.2 int) (args-length.2 int))
        (block
          (let (count.1 int) (albsc_argument_count))
          (let (at-least.1 bool) (int>= i.2 count.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple args-buffer.2 args-start.2 args-length.2))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (buffer.1 address) (albsc_argument_bytes i.2))
          (let (length.1 int) (load window int buffer.1 12))
          (let (buffer.2 address) (start.2 int)
            (call albsc.push-back args-buffer.2 args-start.2 args-length.2 false true))
          (let (last.1 int) (int+ start.2 args-length.2))
          (let (slot.1 address) (element buffer.2 last.1 16L))
          (do (store slot slot.1 24 buffer.1))
          (do (store slot slot.1 32 0))
          (do (store slot slot.1 36 length.1))
          (let (length.2 int) (int+ args-length.2 1))
          (jump loop.1 sum.1 buffer.2 start.2 length.2)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.mark-buffer ((buffer.1 address)) (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int buffer.1 0))
          (let (load.2 long) (load window long buffer.1 8))
          (tuple load.1 load.2)))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.reclaim ((buffer.1 address) (count.1 int) (bounds.1 long) (uncounted.1 bool))
    (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int buffer.1 0))
          (let (equal.1 bool) (int= count.1 load.1))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (if uncounted.1 (jump then.2) (jump else.2)))
      (point then.2 () (store window buffer.1 8 bounds.1))
      (point else.2 ()
        (block
          (let (converted.1 int) (long->int bounds.1))
          (let (half.1 int) (high-half bounds.1))
          (albsc_reclaim buffer.1 converted.1 half.1)))
      (point else.1 () (unit))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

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
          (store count object.1 0 difference.1)))))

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
      (point else.1 () false))))
