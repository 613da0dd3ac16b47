; after link-fast-paths, language linked, source albs, format 1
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
          (do (call albsc.release-flat xs-buffer.1))
          0))
      (point else.1 ()
        (block
          (let (start.2 int) (int+ xs-start.1 1))
          (let (length.1 int) (int- xs-length.1 1))
          (let (buffer.1 address) (address-of tries/buffer))
          (do (call albsc.retain-object buffer.1))
          (do (call albsc.release-object buffer.1))
          (let (buffer.2 address) (start.3 int) (call albsc.shrink xs-buffer.1 start.2 length.1))
          (do (call albsc.retain-object buffer.2))
          (let (buffer.3 address) (start.4 int) (call albsc.lend-front buffer.2 start.3 length.1))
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
          (do (call albsc.unlend-front buffer.3 buffer.2 start.3 length.1))
          (do (call albsc.release-flat buffer.2))
          (do (call albsc.retain-object buffer.2))
          (let (buffer.4 address) (start.5 int) (call albsc.lend-front buffer.2 start.3 length.1))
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
          (do (call albsc.unlend-front buffer.4 buffer.2 start.3 length.1))
          (do (call albsc.release-flat buffer.2))
          (let (sum.1 int) (int+ item.1 item.2))
          (let (result.1 int) (call tries buffer.2 start.3 length.1))
          (int+ sum.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (count.1 int) (bounds.1 long) (call albsc.mark-buffer buffer.1))
          (do (call albsc.retain-object buffer.1))
          (let (result.1 int) (call tries buffer.1 0 3))
          (do (call albsc.reclaim buffer.1 count.1 bounds.1 true))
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
      (point start.1 () (unit))))

  (function albsc.release-flat ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free_flat object.1))
      (point else.1 () (call albsc.release-shared object.1))))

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

  (function albsc.mark-buffer ((buffer.1 address)) (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int buffer.1 0))
          (let (load.2 long) (load window long buffer.1 8))
          (tuple load.1 load.2)))))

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
