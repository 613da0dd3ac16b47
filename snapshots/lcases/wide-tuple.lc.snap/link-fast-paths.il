; after link-fast-paths, language linked, source lcases, format 1
(program
  (global spill.0.address address mutable)
  (global spill.1.address address mutable)
  (global spill.2.address address mutable)

  (function row ((n.1 long)) (tuple address address address)
    (blocks
      (point start.1 ()
        (block
          (let (%group.1 address) (call albsc.allocate 6 0 0))
          (do (store field %group.1 8 n.1))
          (do (store field %group.1 16 n.1))
          (do (store field %group.1 24 n.1))
          (do (store field %group.1 32 n.1))
          (do (store field %group.1 40 n.1))
          (let (%group.2 address) (call albsc.allocate 7 0 0))
          (do (store field %group.2 8 n.1))
          (do (store field %group.2 16 n.1))
          (do (store field %group.2 24 n.1))
          (do (store field %group.2 32 n.1))
          (do (store field %group.2 40 n.1))
          (do (store field %group.2 48 n.1))
          (let (%group.3 address) (call albsc.allocate 6 0 0))
          (do (store field %group.3 8 n.1))
          (do (store field %group.3 16 n.1))
          (do (store field %group.3 24 n.1))
          (do (store field %group.3 32 n.1))
          (do (store field %group.3 40 n.1))
          (let (%group.4 address) (call albsc.allocate 7 0 0))
          (do (store field %group.4 8 n.1))
          (do (store field %group.4 16 n.1))
          (do (store field %group.4 24 n.1))
          (do (store field %group.4 32 n.1))
          (do (store field %group.4 40 n.1))
          (do (store field %group.4 48 n.1))
          (let (%group.5 address) (call albsc.allocate 6 0 0))
          (do (store field %group.5 8 n.1))
          (do (store field %group.5 16 n.1))
          (do (store field %group.5 24 n.1))
          (do (store field %group.5 32 n.1))
          (do (store field %group.5 40 n.1))
          (let (%group.6 address) (call albsc.allocate 7 0 0))
          (do (store field %group.6 8 n.1))
          (do (store field %group.6 16 n.1))
          (do (store field %group.6 24 n.1))
          (do (store field %group.6 32 n.1))
          (do (store field %group.6 40 n.1))
          (do (store field %group.6 48 n.1))
          (let (place.1 address) (address-of spill.0.address))
          (do (store global place.1 0 %group.4))
          (let (place.2 address) (address-of spill.1.address))
          (do (store global place.2 0 %group.5))
          (let (place.3 address) (address-of spill.2.address))
          (do (store global place.3 0 %group.6))
          (tuple %group.1 %group.2 %group.3)))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (item-1.1 address) (item-2.1 address) (item-3.1 address) (call row 7L))
          (let (place.1 address) (address-of spill.0.address))
          (let (item-4.1 address) (load global address place.1 0))
          (let (place.2 address) (address-of spill.1.address))
          (let (item-5.1 address) (load global address place.2 0))
          (let (place.3 address) (address-of spill.2.address))
          (let (item-6.1 address) (load global address place.3 0))
          (do (call albsc.release-object item-2.1))
          (do (call albsc.release-object item-3.1))
          (do (call albsc.release-object item-4.1))
          (do (call albsc.release-object item-5.1))
          (do (call albsc.release-object item-6.1))
          (jump open-%group.1)))
      (point open-%group.1 ()
        (block
          (let (items-1.1 long) (load field long item-1.1 8))
          (let (items-2.1 long) (load field long item-1.1 16))
          (let (items-3.1 long) (load field long item-1.1 24))
          (let (items-4.1 long) (load field long item-1.1 32))
          (let (items-5.1 long) (load field long item-1.1 40))
          (jump %group.1)))
      (point %group.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared item-1.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (call albsc.free-cell item-1.1 6))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (call albsc.release-shared item-1.1))
          (jump dismantled.1)))
      (point dismantled.1 () (jump after.1 items-2.1))
      (point after.1 ((chosen.1 long))
        (block
          (let (result.1 address) (call wrap_with_io<Int> chosen.1))
          (let (code.1 address) (load field address result.1 8))
          (call-address long code.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Int>/lambda ((self.1 address)) long
    (blocks
      (point start.1 ()
        (block
          (let (x.1 long) (load field long self.1 16))
          (let (unshared.1 bool) (call albsc.is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (call albsc.free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (call albsc.release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () x.1)))

  (function wrap_with_io<Int> ((x.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call albsc.allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Int>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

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

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.free-cell ((cell.1 address) (words.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (lists.1 address) (free-lists))
          (let (list.1 address) (element lists.1 words.1 8L))
          (let (load.1 address) (load free-list address list.1 0))
          (do (store header cell.1 0 load.1))
          (store free-list list.1 0 cell.1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1)))))

  (function albsc.set-header ((cell.1 address) (words.1 int) (tag.1 int) (counted.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (product.1 int) (int* words.1 65536))
          (let (product.2 int) (int* counted.1 16777216))
          (let (sum.1 int) (int+ product.1 product.2))
          (let (sum.2 int) (int+ tag.1 sum.1))
          (let (halves.1 long) (join-halves 1 sum.2))
          (store header cell.1 0 halves.1))))))
