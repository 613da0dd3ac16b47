; after allocate-statics, language addressed, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (closure-layout wrap_with_io<Int>/lambda (record (bytes 24) (at 16 long)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function score ((subject.1 bool) (subject.2 long)) long
    (blocks
      (point start.1 () (if subject.1 (jump then.1) (jump row.1)))
      (point then.1 ()
        (block
          (let (equal.1 bool) (long= subject.2 0L))
          (if equal.1 (jump then.2) (jump row.1))))
      (point then.2 () 1L)
      (point row.1 () 2L)))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call score true 0L))
          (let (result.2 (fn () long)) (call wrap_with_io<Int> result.1))
          (call-closure result.2)))))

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
      (point start.1 () (make-closure wrap_with_io<Int>/lambda x.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
