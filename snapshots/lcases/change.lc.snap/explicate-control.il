; after explicate-control, language flow, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function light ((lamp-1.1 bool) (lamp-2.1 long)) (tuple bool long)
    (blocks
      (point start.1 () (tuple true lamp-2.1))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (item-1.1 bool) (item-2.1 long) (call light false 3L))
          (let (result.1 (fn () bool)) (call wrap_with_io<Bool> item-1.1))
          (call-closure result.1)))))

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
