; after find-last-uses, language lifetimes, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Memo<bool> (case waiting) (case running) (case ready bool))

  (function either/y ((y-cell.1 (cell (data Memo<bool>))) (b.1 bool)) bool
    (block
      (borrows y-cell.1)
      (let (item.1 (data Memo<bool>)) (cell-get y-cell.1))
      (match item.1
        (case ready ((value.1 bool))
          (block
            (dead y-cell.1)
            value.1))
        (case waiting ()
          (block
            (let (running.1 (data Memo<bool>)) (construct Memo<bool> running))
            (do (cell-set y-cell.1 running.1))
            (let (value.2 bool) (call not b.1))
            (let (ready.1 (data Memo<bool>)) (construct Memo<bool> ready value.2))
            (last-use y-cell.1)
            (do (cell-set y-cell.1 ready.1))
            value.2))
        (case running () (fail @5:3 "the value of y needs itself")))))

  (function either ((a.1 bool) (b.1 bool)) bool
    (block
      (let (waiting.1 (data Memo<bool>)) (construct Memo<bool> waiting))
      (let (y-cell.1 (cell (data Memo<bool>))) (make-cell waiting.1))
      (let (chosen.1 bool) (if a.1 (call either/y y-cell.1 b.1) false))
      (if chosen.1
        (block
          (dead y-cell.1)
          true)
        (if b.1
          (block
            (last-use y-cell.1)
            (call either/y y-cell.1 true))
          (block
            (dead y-cell.1)
            false)))))

  (function main () bool
    (block
      (let (result.1 bool) (call either true false))
      (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
      (last-use result.2)
      (call-closure result.2)))

  (function program-start () int
    (block
      (let (result.1 bool) (call main))
      0))

  ; library code
  (function not ((subject.1 bool)) bool
    (if subject.1 false true))

  (function wrap_with_io<Bool>/lambda ((self.1 (fn () bool))) bool
    (block
      (open-closure self.1 (x.1 bool))
      (dead self.1)
      x.1))

  (function wrap_with_io<Bool> ((x.1 bool)) (fn () bool)
    (make-closure wrap_with_io<Bool>/lambda x.1)))
