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

  (function is_large ((input.1 real)) bool
    (blocks
      (point start.1 ()
        (block
          (let (hole.1 real) (real* input.1 10.0))
          (real> hole.1 25.0)))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call is_large 3.0))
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
