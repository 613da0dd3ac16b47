; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is_fair ((bill.1 long)) bool
    (block
      (let (fits.1 bool) (long+fits bill.1 4L))
      (check fits.1 (fail @6:12 "integer overflow: an Int has 64 bits"))
      (let (share.1 long) (long+ bill.1 4L))
      (let (greater.1 bool) (long> share.1 5L))
      (if greater.1 (long< share.1 50L) false)))

  (function main () bool
    (block
      (let (result.1 bool) (call is_fair 20L))
      (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
      (last-use result.2)
      (call-closure result.2)))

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
