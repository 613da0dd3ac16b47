; after link-fast-paths, language linked, source lcases, format 1
(program
  (function main () (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call left<Char> 97 98))
          (let (result.2 long) (call left<Int> 1L 2L))
          (let (result.3 address) (call wrap_with_io<Char*Int> result.1 result.2))
          (let (code.1 address) (load field address result.3 8))
          (call-address (tuple int long) code.1 result.3)))))

  (function left<Char> ((a.1 int) (unused.1 int)) int
    (blocks
      (point start.1 () a.1)))

  (function left<Int> ((a.1 long) (unused.1 long)) long
    (blocks
      (point start.1 () a.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result-1.1 int) (result-2.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Char*Int>/lambda ((self.1 address)) (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (x-1.1 int) (load field int self.1 24))
          (let (x-2.1 long) (load field long self.1 16))
          (let (unshared.1 bool) (call albsc.is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (call albsc.free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (call albsc.release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () (tuple x-1.1 x-2.1))))

  (function wrap_with_io<Char*Int> ((x-1.1 int) (x-2.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call albsc.allocate 4 65000 0))
          (do (store field result.1 24 x-1.1))
          (do (store field result.1 16 x-2.1))
          (let (code.1 address) (function-ref wrap_with_io<Char*Int>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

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
