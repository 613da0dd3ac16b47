; after choose-layouts, language layouts, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout %Group<Int*Int*Int*Int*Int>
    (case %group boxed (tag 0)
      (record (bytes 48) (at 8 long) (at 16 long) (at 24 long) (at 32 long) (at 40 long))))

  (layout %Group<Int*Int*Int*Int*Int*Int>
    (case %group boxed (tag 0)
      (record (bytes 56) (at 8 long) (at 16 long) (at 24 long) (at 32 long) (at 40 long)
        (at 48 long))))

  (closure-layout wrap_with_io<Int>/lambda (record (bytes 24) (at 16 long)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data %Group<Int*Int*Int*Int*Int> (case %group long long long long long))
  (data %Group<Int*Int*Int*Int*Int*Int> (case %group long long long long long long))

  (function row ((n.1 long))
    (tuple (data %Group<Int*Int*Int*Int*Int>) (data %Group<Int*Int*Int*Int*Int*Int>)
      (data %Group<Int*Int*Int*Int*Int>))
    (blocks
      (point start.1 ()
        (block
          (let (%group.1 (data %Group<Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
          (let (%group.2 (data %Group<Int*Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
          (let (%group.3 (data %Group<Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
          (let (%group.4 (data %Group<Int*Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
          (let (%group.5 (data %Group<Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1))
          (let (%group.6 (data %Group<Int*Int*Int*Int*Int*Int>))
            (construct %Group<Int*Int*Int*Int*Int*Int> %group n.1 n.1 n.1 n.1 n.1 n.1))
          (spill 0 %group.4)
          (spill 1 %group.5)
          (spill 2 %group.6)
          (tuple %group.1 %group.2 %group.3)))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (item-1.1 (data %Group<Int*Int*Int*Int*Int>))
            (item-2.1 (data %Group<Int*Int*Int*Int*Int*Int>))
            (item-3.1 (data %Group<Int*Int*Int*Int*Int>)) (call row 7L))
          (let (item-4.1 (data %Group<Int*Int*Int*Int*Int*Int>))
            (unspill 0 (data %Group<Int*Int*Int*Int*Int*Int>)))
          (let (item-5.1 (data %Group<Int*Int*Int*Int*Int>))
            (unspill 1 (data %Group<Int*Int*Int*Int*Int>)))
          (let (item-6.1 (data %Group<Int*Int*Int*Int*Int*Int>))
            (unspill 2 (data %Group<Int*Int*Int*Int*Int*Int>)))
          (release item-2.1)
          (release item-3.1)
          (release item-4.1)
          (release item-5.1)
          (release item-6.1)
          (match item-1.1
            (case %group
              ((items-1.1 long) (items-2.1 long) (items-3.1 long) (items-4.1 long) (items-5.1 long))
              (jump %group.1)))))
      (point %group.1 ()
        (block
          (dismantle item-1.1 %group () ())
          (jump after.1 items-2.1)))
      (point after.1 ((chosen.1 long))
        (block
          (let (result.1 (fn () long)) (call wrap_with_io<Int> chosen.1))
          (call-closure result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Int>/lambda ((self.1 (fn () long))) long
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (x.1 long))
          (dismantle self.1 wrap_with_io<Int>/lambda () ())
          x.1))))

  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Int>/lambda x.1)))))
