; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function light ((lamp-1.1 bool) (lamp-2.1 long)) (tuple bool long)
    (tuple true lamp-2.1))

  (function main () bool
    (block
      (let (item-1.1 bool) (item-2.1 long) (call light false 3L))
      (let (result.1 (fn () bool)) (call wrap_with_io<Bool> item-1.1))
      (last-use result.1)
      (call-closure result.1)))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool>/lambda ((self.1 (fn () bool))) bool
    (block
      (open-closure self.1 (x.1 bool))
      (dead self.1)
      x.1))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (make-closure wrap_with_io<Bool>/lambda x.1)))
