; after lift-functions, language lifted, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Memo<bool> (case waiting) (case running) (case ready bool))

  (function either/y ((y-cell.1 (cell (data Memo<bool>))) (b.1 bool)) bool
    (match (cell-get y-cell.1)
      (case ready ((value.1 bool)) value.1)
      (case waiting ()
        (block
          (do (cell-set y-cell.1 (construct Memo<bool> running)))
          (let (value.2 bool) (call not b.1))
          (do (cell-set y-cell.1 (construct Memo<bool> ready value.2)))
          value.2))
      (case running () (fail @5:3 "the value of y needs itself"))))

  (function either ((a.1 bool) (b.1 bool)) bool
    (block
      (let (y-cell.1 (cell (data Memo<bool>))) (make-cell (construct Memo<bool> waiting)))
      (if (if a.1 (call either/y y-cell.1 b.1) false)
        true
        (if b.1 (call either/y y-cell.1 b.1) false))))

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
