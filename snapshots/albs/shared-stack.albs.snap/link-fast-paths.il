; after link-fast-paths, language linked, source albs, format 1
(program
  (global spill.0.int int mutable)
  (static rest/buffer 268435456 65001 0 0 0 4)
  (static program-start/buffer 268435456 65001 0 1 1 4 5)
  (static program-start/buffer~2 268435456 65001 0 0 0 4)

  (function count ((n.1 int) (stack-buffer.1 address) (stack-start.1 int) (stack-length.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= n.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () 1)
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (equal.2 bool) (int= difference.1 0))
          (let (buffer.1 address) (start.2 int)
            (call albsc.lend-front stack-buffer.1 stack-start.1 stack-length.1))
          (let (slot.1 address) (element buffer.1 start.2 4L))
          (do (store slot slot.1 24 1))
          (let (length.1 int) (int+ stack-length.1 1))
          (if equal.2 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (do (call albsc.unlend-front buffer.1 stack-buffer.1 stack-start.1 stack-length.1))
          (jump after.1 1)))
      (point else.2 ()
        (block
          (let (difference.2 int) (int- difference.1 1))
          (let (buffer.2 address) (start.3 int) (call albsc.lend-front buffer.1 start.2 length.1))
          (let (slot.2 address) (element buffer.2 start.3 4L))
          (do (store slot slot.2 24 1))
          (let (length.2 int) (int+ length.1 1))
          (let (result.1 int) (call count difference.2 buffer.2 start.3 length.2))
          (do (call albsc.unlend-front buffer.2 buffer.1 start.2 length.1))
          (let (above.1 bool) (int>= 0 0))
          (let (below.1 bool) (int< 0 length.1))
          (let (inside.1 bool) (bool-and above.1 below.1))
          (if inside.1 (jump then.3) (jump else.3))))
      (point then.3 ()
        (block
          (let (slot.3 address) (element buffer.1 start.2 4L))
          (let (early.1 int) (load slot int slot.3 24))
          (jump after.2 early.1)))
      (point else.3 () (jump after.2 0))
      (point after.2 ((early.2 int))
        (block
          (let (buffer.3 address) (start.4 int) (call albsc.lend-front buffer.1 start.2 length.1))
          (let (slot.4 address) (element buffer.3 start.4 4L))
          (do (store slot slot.4 24 2))
          (let (length.3 int) (int+ length.1 1))
          (let (result.2 int) (call count difference.2 buffer.3 start.4 length.3))
          (do (call albsc.unlend-front buffer.3 buffer.1 start.2 length.1))
          (do (call albsc.unlend-front buffer.1 stack-buffer.1 stack-start.1 stack-length.1))
          (let (sum.1 int) (int+ result.1 result.2))
          (let (unequal.1 bool) (int!= length.1 0))
          (if unequal.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @4:69 "head of an empty list"))
      (point passed.1 ()
        (block
          (let (result.3 int) (int+ sum.1 early.2))
          (jump after.1 result.3)))
      (point after.1 ((result.4 int))
        (block
          (let (above.2 bool) (int>= 0 0))
          (let (below.2 bool) (int< 0 stack-length.1))
          (let (inside.2 bool) (bool-and above.2 below.2))
          (if inside.2 (jump then.4) (jump else.4))))
      (point then.4 ()
        (block
          (let (slot.5 address) (element stack-buffer.1 stack-start.1 4L))
          (let (early.3 int) (load slot int slot.5 24))
          (jump after.3 early.3)))
      (point else.4 () (jump after.3 0))
      (point after.3 ((early.4 int))
        (block
          (let (buffer.4 address) (start.5 int)
            (call albsc.lend-front stack-buffer.1 stack-start.1 stack-length.1))
          (let (slot.6 address) (element buffer.4 start.5 4L))
          (do (store slot slot.6 24 2))
          (let (length.4 int) (int+ stack-length.1 1))
          (if equal.2 (jump then.5) (jump else.5))))
      (point then.5 ()
        (block
          (do (call albsc.unlend-front buffer.4 stack-buffer.1 stack-start.1 stack-length.1))
          (jump after.4 1)))
      (point else.5 ()
        (block
          (let (difference.3 int) (int- difference.1 1))
          (let (buffer.5 address) (start.6 int) (call albsc.lend-front buffer.4 start.5 length.4))
          (let (slot.7 address) (element buffer.5 start.6 4L))
          (do (store slot slot.7 24 1))
          (let (length.5 int) (int+ length.4 1))
          (let (result.5 int) (call count difference.3 buffer.5 start.6 length.5))
          (do (call albsc.unlend-front buffer.5 buffer.4 start.5 length.4))
          (let (above.3 bool) (int>= 0 0))
          (let (below.3 bool) (int< 0 length.4))
          (let (inside.3 bool) (bool-and above.3 below.3))
          (if inside.3 (jump then.6) (jump else.6))))
      (point then.6 ()
        (block
          (let (slot.8 address) (element buffer.4 start.5 4L))
          (let (early.5 int) (load slot int slot.8 24))
          (jump after.5 early.5)))
      (point else.6 () (jump after.5 0))
      (point after.5 ((early.6 int))
        (block
          (let (buffer.6 address) (start.7 int) (call albsc.lend-front buffer.4 start.5 length.4))
          (let (slot.9 address) (element buffer.6 start.7 4L))
          (do (store slot slot.9 24 2))
          (let (length.6 int) (int+ length.4 1))
          (let (result.6 int) (call count difference.3 buffer.6 start.7 length.6))
          (do (call albsc.unlend-front buffer.6 buffer.4 start.5 length.4))
          (do (call albsc.unlend-front buffer.4 stack-buffer.1 stack-start.1 stack-length.1))
          (let (sum.2 int) (int+ result.5 result.6))
          (let (unequal.2 bool) (int!= length.4 0))
          (if unequal.2 (jump passed.2) (jump failed.2))))
      (point failed.2 () (abort @4:69 "head of an empty list"))
      (point passed.2 ()
        (block
          (let (result.7 int) (int+ sum.2 early.6))
          (jump after.4 result.7)))
      (point after.4 ((result.8 int))
        (block
          (let (sum.3 int) (int+ result.4 result.8))
          (let (unequal.3 bool) (int!= stack-length.1 0))
          (if unequal.3 (jump passed.3) (jump failed.3))))
      (point failed.3 () (abort @4:69 "head of an empty list"))
      (point passed.3 () (int+ sum.3 early.4))))

  (function rest ((stack-buffer.1 address) (stack-start.1 int) (stack-length.1 int))
    (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (unequal.1 bool) (int!= stack-length.1 0))
          (let (converted.1 int) (bool->int unequal.1))
          (let (start.2 int) (int+ stack-start.1 converted.1))
          (let (length.1 int) (int- stack-length.1 converted.1))
          (let (buffer.1 address) (address-of rest/buffer))
          (do (call albsc.retain-object buffer.1))
          (do (call albsc.release-object buffer.1))
          (let (buffer.2 address) (start.3 int) (call albsc.shrink stack-buffer.1 start.2 length.1))
          (let (buffer.3 address) (albsc_buffer 1 16 1 0))
          (do (store slot buffer.3 24 buffer.2))
          (do (store slot buffer.3 32 start.3))
          (do (store slot buffer.3 36 length.1))
          (tuple buffer.3 0 1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (result.1 int) (call count 2 buffer.1 0 1))
          (let (buffer.2 address) (albsc_read_bytes))
          (let (length.1 int) (load window int buffer.2 12))
          (let (buffer.3 address) (address-of program-start/buffer~2))
          (do (call albsc.retain-object buffer.3))
          (let (place.1 address) (address-of spill.0.int))
          (do (store global place.1 0 0))
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call cast/<chr>/<int> buffer.2 0 length.1 0 buffer.3 0))
          (do (call albsc.release-flat buffer.2))
          (let (list-buffer.1 address) (list-start.1 int) (list-length.1 int)
            (call rest result-buffer.1 result-start.1 result-length.1))
          (let (unequal.1 bool) (int!= list-length.1 0))
          (if unequal.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @7:33 "head of an empty list"))
      (point passed.1 ()
        (block
          (let (slot.1 address) (element list-buffer.1 list-start.1 16L))
          (let (item-buffer.1 address) (load slot address slot.1 24))
          (let (item-start.1 int) (load slot int slot.1 32))
          (let (item-length.1 int) (load slot int slot.1 36))
          (do (call albsc.release-object list-buffer.1))
          (let (sum.1 int) (int+ result.1 item-length.1))
          (do (call print/int sum.1))
          0))))

  ; library code
  (function cast/<chr>/<int>
    ((xs-buffer.1 address) (xs-start.1 int) (xs-length.1 int) (i.1 int) (done-buffer.1 address)
     (done-start.1 int)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (done-length.1 int) (load global int place.1 0))
          (jump loop.1 i.1 done-buffer.1 done-start.1 done-length.1)))
      (point loop.1 ((i.2 int) (done-buffer.2 address) (done-start.2 int) (done-length.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 xs-length.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (slot.1 int) (int+ xs-start.1 i.2))
          (let (slot.2 address) (element xs-buffer.1 slot.1 1L))
          (let (item.1 byte) (load slot byte slot.2 24))
          (let (converted.1 int) (byte->int item.1))
          (let (buffer.1 address) (start.2 int)
            (call albsc.push-back done-buffer.2 done-start.2 done-length.2 true true))
          (let (last.1 int) (int+ start.2 done-length.2))
          (let (slot.3 address) (element buffer.1 last.1 4L))
          (do (store slot slot.3 24 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump loop.1 sum.1 buffer.1 start.2 length.1)))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.lend-front ((buffer.1 address) (start.1 int) (length.1 int)) (tuple address int)
    (blocks
      (point start.2 ()
        (block
          (let (load.1 int) (load window int buffer.1 8))
          (let (equal.1 bool) (int= start.1 load.1))
          (let (greater.1 bool) (int> start.1 0))
          (let (both.1 bool) (bool-and equal.1 greater.1))
          (let (likely.1 bool) (likely both.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (new-start.1 int) (int- start.1 1))
          (do (store window buffer.1 8 new-start.1))
          (tuple buffer.1 new-start.1)))
      (point else.1 () (albsc_lend_front buffer.1 start.1 length.1))))

  (function albsc.unlend-front ((longer.1 address) (buffer.1 address) (start.1 int) (length.1 int))
    (unit)
    (blocks
      (point start.2 ()
        (block
          (let (equal.1 bool) (address= longer.1 buffer.1))
          (let (likely.1 bool) (likely equal.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 () (store window buffer.1 8 start.1))
      (point else.1 () (albsc_free_flat longer.1))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.shrink ((buffer.1 address) (start.1 int) (length.1 int)) (tuple address int)
    (blocks
      (point start.2 ()
        (block
          (let (load.1 int) (load window int buffer.1 16))
          (let (product.1 int) (int* length.1 8))
          (let (sum.1 int) (int+ product.1 64))
          (let (fits.1 bool) (int<= load.1 sum.1))
          (let (load.2 int) (load count int buffer.1 0))
          (let (is-shared.1 bool) (int> load.2 1))
          (let (load.3 int) (load window int buffer.1 8))
          (let (equal.1 bool) (int= start.1 load.3))
          (let (either.1 bool) (bool-or is-shared.1 equal.1))
          (let (both.1 bool) (bool-and fits.1 either.1))
          (let (likely.1 bool) (likely both.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple buffer.1 start.1))
      (point else.1 () (albsc_shrink buffer.1 start.1 length.1))))

  (function albsc.release-flat ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free_flat object.1))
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
