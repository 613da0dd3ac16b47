; after link-fast-paths, language linked, source lcases, format 1
(program
  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (tag.1 address) (long->address 3L))
          (let (tag.2 address) (long->address 3L))
          (let (result.1 bool) (call less<Prize> tag.1 2L tag.2 10L))
          (let (result.2 address) (call wrap_with_io<Bool> result.1))
          (let (code.1 address) (load field address result.2 8))
          (call-address bool code.1 result.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call main))
          0))))

  ; library code
  (function wrap_with_io<Bool>/lambda ((self.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (x.1 bool) (load field bool self.1 16))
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

  (function wrap_with_io<Bool> ((x.1 bool)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (call albsc.allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Bool>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function less<Prize> ((a-1.1 address) (a-2.1 long) (b-1.1 address) (b-2.1 long)) bool
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long a-1.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 1 (jump nothing.1))
            (else (jump coins.1)))))
      (point nothing.1 ()
        (block
          (let (word.2 long) (address->long b-1.1))
          (let (key.2 int) (long->int word.2))
          (switch key.2
            (when 1 (jump nothing.2))
            (else (jump row.1)))))
      (point nothing.2 () false)
      (point coins.1 ()
        (block
          (let (word.3 long) (address->long b-1.1))
          (let (key.3 int) (long->int word.3))
          (switch key.3
            (when 3 (jump coins.2))
            (else (jump row.1)))))
      (point coins.2 () (long< a-2.1 b-2.1))
      (point row.1 ()
        (block
          (let (word.4 long) (address->long a-1.1))
          (let (key.4 int) (long->int word.4))
          (switch key.4
            (when 1 (jump nothing.3))
            (else (jump coins.3)))))
      (point nothing.3 () (jump after.1 0L))
      (point coins.3 () (jump after.1 1L))
      (point after.1 ((chosen.1 long))
        (block
          (let (word.5 long) (address->long b-1.1))
          (let (key.5 int) (long->int word.5))
          (switch key.5
            (when 1 (jump nothing.4))
            (else (jump coins.4)))))
      (point nothing.4 () (jump after.2 0L))
      (point coins.4 () (jump after.2 1L))
      (point after.2 ((chosen.2 long)) (long< chosen.1 chosen.2))))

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
