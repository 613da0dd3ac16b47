; after allocate-statics, language addressed, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout Door
    (case open immediate (tag 0))
    (case shut immediate (tag 1))
    (case locked immediate (tag 2)))

  (closure-layout wrap_with_io<Int>/lambda (record (bytes 24) (at 16 long)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Door (case open) (case shut) (case locked))

  (function knocks ((subject.1 (data Door))) long
    (blocks
      (point start.1 ()
        (match subject.1
          (case open () (jump open.1))
          (case shut () (jump shut.1))
          (else (jump else.1))))
      (point open.1 () 0L)
      (point shut.1 () 3L)
      (point else.1 () (fail @7:5 "no case matches the value"))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (locked.1 (data Door)) (construct Door locked))
          (let (result.1 long) (call knocks locked.1))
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
