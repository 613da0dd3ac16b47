; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function is[]below ((low.1 long) (high.1 long)) bool
    (long< low.1 high.1))

  (function main () bool
    (block
      (let (result.1 bool) (call is[]below 1L 2L))
      (let (chosen.1 bool) (if result.1 (call is[]below 3L 4L) false))
      (let (result.2 (fn () bool)) (call wrap_with_io<Bool> chosen.1))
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
