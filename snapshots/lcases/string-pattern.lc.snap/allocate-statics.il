; after allocate-statics, language addressed, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (closure-layout wrap_with_io<Bool>/lambda (record (bytes 24) (at 16 bool)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (static main/non_empty_l 268435456 1 1L 110 0)

  (function is_yes ((subject.1 (data String))) bool
    (blocks
      (point start.1 ()
        (match subject.1
          (case non_empty_l ((item.1 int) (item.2 (data String))) (jump non_empty_l.1))
          (else (jump row.1))))
      (point non_empty_l.1 ()
        (block
          (let (equal.1 bool) (int= item.1 121))
          (if equal.1 (jump then.1) (jump row.1))))
      (point then.1 ()
        (match item.2
          (case empty_l () (jump empty_l.1))
          (else (jump row.1))))
      (point empty_l.1 () true)
      (point row.1 () false)))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (non_empty_l.1 (data String)) (address-of main/non_empty_l))
          (let (result.1 bool) (call is_yes non_empty_l.1))
          (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
          (call-closure result.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call main))
          0))))

  ; library code
  (function wrap_with_io<Bool>/lambda ((self.1 (fn () bool))) bool
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (x.1 bool))
          (dismantle self.1 wrap_with_io<Bool>/lambda () ())
          x.1))))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Bool>/lambda x.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
