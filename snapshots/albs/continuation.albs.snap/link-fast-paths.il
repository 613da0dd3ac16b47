; after link-fast-paths, language linked, source albs, format 1
(program
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))

  (function sum/next ((self.1 address) (total.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (n.1 int) (load field int self.1 24))
          (let (then.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (call albsc.is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (call albsc.free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (call albsc.release-shared self.1))
          (do (call albsc.retain-object then.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (sum.1 int) (int+ total.1 n.1))
          (let (code.1 address) (load field address then.1 8))
          (call-address int code.1 then.1 sum.1)))))

  (function sum ((n.1 int) (then.1 address)) int
    (blocks
      (point start.1 () (jump loop.1 n.1 then.1))
      (point loop.1 ((n.2 int) (then.2 address))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 (jump then.3) (jump else.1))))
      (point then.3 ()
        (block
          (let (code.1 address) (load field address then.2 8))
          (call-address int code.1 then.2 0)))
      (point else.1 ()
        (block
          (let (next.1 address) (call albsc.allocate 4 65000 1))
          (do (store field next.1 24 n.2))
          (do (store field next.1 16 then.2))
          (let (code.2 address) (function-ref sum/next))
          (do (store field next.1 8 code.2))
          (let (difference.1 int) (int- n.2 1))
          (jump loop.1 difference.1 next.1)))))

  (function same ((n.1 int)) int
    (blocks
      (point start.1 () n.1)))

  (function program-start/lambda ((self.1 address) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (do (call albsc.release-object self.1))
          (call same n.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (lambda.1 address) (address-of program-start/closure))
          (do (call albsc.retain-object lambda.1))
          (let (result.1 int) (call sum 4 lambda.1))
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

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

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
          (store header cell.1 0 halves.1))))))
