; after expand-primitives, language lcases-unlinked, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Prize (case nothing) (case coins long))

  (function main () bool
    (apply
      (call wrap_with_io<Bool>
        (call less<Prize> (construct Prize coins 2L) (construct Prize coins 10L)))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1))

  (function less<Prize> ((a.1 (data Prize)) (b.1 (data Prize))) bool
    (join
      (match a.1
        (case nothing ()
          (match b.1
            (case nothing () false)
            (else (jump row.1))))
        (case coins ((x.1 long))
          (match b.1
            (case coins ((y.1 long)) (long< x.1 y.1))
            (else (jump row.1)))))
      (point row.1 ()
        (long<
          (match a.1
            (case nothing () 0L)
            (case coins ((payload.1 long)) 1L))
          (match b.1
            (case nothing () 0L)
            (case coins ((payload.2 long)) 1L)))))))
