; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Prize/tag (case nothing) (case coins))

  (function main () bool
    (block
      (let (tag.1 (data Prize/tag)) (construct Prize/tag coins))
      (let (tag.2 (data Prize/tag)) (construct Prize/tag coins))
      (let (result.1 bool) (call less<Prize> tag.1 2L tag.2 10L))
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
    (make-closure wrap_with_io<Bool>/lambda x.1))

  (function less<Prize>
    ((a-1.1 (data Prize/tag)) (a-2.1 long) (b-1.1 (data Prize/tag)) (b-2.1 long)) bool
    (join
      (match a-1.1
        (case nothing ()
          (match b-1.1
            (case nothing () false)
            (else (jump row.1))))
        (case coins ()
          (match b-1.1
            (case coins () (long< a-2.1 b-2.1))
            (else (jump row.1)))))
      (point row.1 ()
        (block
          (let (chosen.1 long)
            (match a-1.1
              (case nothing () 0L)
              (case coins () 1L)))
          (let (chosen.2 long)
            (match b-1.1
              (case nothing () 0L)
              (case coins () 1L)))
          (long< chosen.1 chosen.2))))))
