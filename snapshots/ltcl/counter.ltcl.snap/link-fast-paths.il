; after link-fast-paths, language linked, source ltcl, format 1
(program
  (function counter/tick ((count.1 address)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 int) (load mutable-slot int count.1 16))
          (let (sum.1 int) (int+ count.2 1))
          (do (store mutable-slot count.1 16 sum.1))
          sum.1))))

  (function counter ((count.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 address) (call albsc.allocate 3 65002 0))
          (do (store length count.2 8 1))
          (do (store mutable-slot count.2 16 count.1))
          (let (result.1 int) (call counter/tick count.2))
          (do (call albsc.release-object count.2))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call counter 0))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.allocate ((words.1 int) (tag.1 int) (counted.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (lists.1 address) (free-lists))
          (let (list.1 address) (element lists.1 words.1 8L))
          (let (first.1 address) (load free-list address list.1 0))
          (let (converted.1 long) (address->long first.1))
          (let (unequal.1 bool) (long!= converted.1 0L))
          (let (likely.1 bool) (likely unequal.1))
          (if likely.1 (jump then.1) (jump else.1))))
      (point then.1 () (jump after.1 first.1))
      (point else.1 ()
        (block
          (let (converted.2 long) (int->long words.1))
          (let (cell.1 address) (albsc_refill converted.2))
          (jump after.1 cell.1)))
      (point after.1 ((cell.2 address))
        (block
          (let (load.1 address) (load header address cell.2 0))
          (do (store free-list list.1 0 load.1))
          (do (call albsc.set-header cell.2 words.1 tag.1 counted.1))
          cell.2))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.set-header ((cell.1 address) (words.1 int) (tag.1 int) (counted.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (product.1 int) (int* words.1 65536))
          (let (product.2 int) (int* counted.1 16777216))
          (let (sum.1 int) (int+ product.1 product.2))
          (let (sum.2 int) (int+ tag.1 sum.1))
          (let (halves.1 long) (join-halves 1 sum.2))
          (store header cell.1 0 halves.1)))))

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
