; after represent-types, language lcases-core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function either ((a.1 bool) (b.1 bool)) bool
    (block
      (let (y-cell.1 (cell (fn () bool))) (memo bool))
      (letrec
        (define (y.1 (fn () bool)) (lambda () bool (once y @5:3 bool y-cell.1 (call not b.1)))))
      (if (if a.1 (apply y.1) false) true (if b.1 (apply y.1) false))))

  (function main () bool
    (apply (call wrap_with_io<Bool> (call either true false))))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function not ((subject.1 bool)) bool
    (if subject.1 false true))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (lambda () bool x.1)))
