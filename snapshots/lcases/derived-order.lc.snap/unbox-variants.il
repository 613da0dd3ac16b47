; after unbox-variants, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Prize/tag (case nothing) (case coins))

  (function main () bool
    (block
      (let (tag.1 (data Prize/tag)) (construct Prize/tag coins))
      (let (coins.1 (tuple (data Prize/tag) long)) (tuple tag.1 2L))
      (let (tag.2 (data Prize/tag)) (construct Prize/tag coins))
      (let (coins.2 (tuple (data Prize/tag) long)) (tuple tag.2 10L))
      (let (result.1 bool) (call less<Prize> coins.1 coins.2))
      (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
      (apply result.2)))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1))

  (function less<Prize> ((a.1 (tuple (data Prize/tag) long)) (b.1 (tuple (data Prize/tag) long)))
    bool
    (join
      (block
        (let (tag.1 (data Prize/tag)) (x.1 long) a.1)
        (match tag.1
          (case nothing ()
            (block
              (let (tag.2 (data Prize/tag)) (unused.1 long) b.1)
              (match tag.2
                (case nothing () false)
                (else (jump row.1)))))
          (case coins ()
            (block
              (let (tag.3 (data Prize/tag)) (y.1 long) b.1)
              (match tag.3
                (case coins () (long< x.1 y.1))
                (else (jump row.1)))))))
      (point row.1 ()
        (block
          (let (tag.4 (data Prize/tag)) (payload.1 long) a.1)
          (let (chosen.1 long)
            (match tag.4
              (case nothing () 0L)
              (case coins () 1L)))
          (let (tag.5 (data Prize/tag)) (payload.2 long) b.1)
          (let (chosen.2 long)
            (match tag.5
              (case nothing () 0L)
              (case coins () 1L)))
          (long< chosen.1 chosen.2))))))
