; after explicate-control, language flow, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is[]below ((low.1 long) (high.1 long)) bool
    (blocks
      (point start.1 () (long< low.1 high.1))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call is[]below 1L 2L))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (chosen.1 bool) (call is[]below 3L 4L))
          (jump after.1 chosen.1)))
      (point else.1 () (jump after.1 false))
      (point after.1 ((chosen.2 bool))
        (block
          (let (result.2 (fn () bool)) (call wrap_with_io<Bool> chosen.2))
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
      (point start.1 () (make-closure wrap_with_io<Bool>/lambda x.1)))))
