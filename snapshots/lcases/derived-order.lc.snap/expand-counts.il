; after expand-counts, language plain-counts, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout Prize/tag
    (case nothing immediate (tag 0))
    (case coins immediate (tag 1)))

  (closure-layout wrap_with_io<Bool>/lambda (record (bytes 24) (at 16 bool)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Prize/tag (case nothing) (case coins))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (tag.1 (data Prize/tag)) (construct Prize/tag coins))
          (let (tag.2 (data Prize/tag)) (construct Prize/tag coins))
          (let (result.1 bool) (call less<Prize> tag.1 2L tag.2 10L))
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
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () x.1)))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Bool>/lambda x.1))))

  (function less<Prize>
    ((a-1.1 (data Prize/tag)) (a-2.1 long) (b-1.1 (data Prize/tag)) (b-2.1 long)) bool
    (blocks
      (point start.1 ()
        (match a-1.1
          (case nothing () (jump nothing.1))
          (case coins () (jump coins.1))))
      (point nothing.1 ()
        (match b-1.1
          (case nothing () (jump nothing.2))
          (else (jump row.1))))
      (point nothing.2 () false)
      (point coins.1 ()
        (match b-1.1
          (case coins () (jump coins.2))
          (else (jump row.1))))
      (point coins.2 () (long< a-2.1 b-2.1))
      (point row.1 ()
        (match a-1.1
          (case nothing () (jump nothing.3))
          (case coins () (jump coins.3))))
      (point nothing.3 () (jump after.1 0L))
      (point coins.3 () (jump after.1 1L))
      (point after.1 ((chosen.1 long))
        (match b-1.1
          (case nothing () (jump nothing.4))
          (case coins () (jump coins.4))))
      (point nothing.4 () (jump after.2 0L))
      (point coins.4 () (jump after.2 1L))
      (point after.2 ((chosen.2 long)) (long< chosen.1 chosen.2))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
