; after expand-slots, language plain-slots, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout Memo<bool>
    (case waiting immediate (tag 0))
    (case running immediate (tag 1))
    (case ready immediate (tag 2)))

  (closure-layout wrap_with_io<Bool>/lambda (record (bytes 24) (at 16 bool)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Memo<bool> (case waiting) (case running) (case ready bool))

  (function either/y ((y-cell.1 (cell (data Memo<bool>))) (b.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (item.1 (data Memo<bool>)) (load mutable-slot (data Memo<bool>) y-cell.1 16))
          (match item.1
            (case ready ((value.1 bool)) (jump ready.1))
            (case waiting () (jump waiting.1))
            (case running () (jump running.1)))))
      (point ready.1 () value.1)
      (point waiting.1 ()
        (block
          (let (running.2 (data Memo<bool>)) (construct Memo<bool> running))
          (do (store mutable-slot y-cell.1 16 running.2))
          (let (value.2 bool) (call not b.1))
          (let (ready.2 (data Memo<bool>)) (construct Memo<bool> ready value.2))
          (do (store mutable-slot y-cell.1 16 ready.2))
          value.2))
      (point running.1 () (fail @5:3 "the value of y needs itself"))))

  (function either ((a.1 bool) (b.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (waiting.1 (data Memo<bool>)) (construct Memo<bool> waiting))
          (let (y-cell.1 (cell (data Memo<bool>))) (allocate 3 65002 0))
          (do (store length y-cell.1 8 1))
          (do (store mutable-slot y-cell.1 16 waiting.1))
          (if a.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (chosen.1 bool) (call either/y y-cell.1 b.1))
          (jump after.1 chosen.1)))
      (point else.1 () (jump after.1 false))
      (point after.1 ((chosen.2 bool)) (if chosen.2 (jump then.2) (jump else.2)))
      (point then.2 ()
        (block
          (do (release-object y-cell.1))
          true))
      (point else.2 () (if b.1 (jump then.3) (jump else.3)))
      (point then.3 ()
        (block
          (let (result.1 bool) (call either/y y-cell.1 true))
          (do (release-object y-cell.1))
          result.1))
      (point else.3 ()
        (block
          (do (release-object y-cell.1))
          false))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call either true false))
          (let (result.2 (fn () bool)) (call wrap_with_io<Bool> result.1))
          (call-closure result.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call main))
          0))))

  ; library code
  (function not ((subject.1 bool)) bool
    (blocks
      (point start.1 () (if subject.1 (jump then.1) (jump else.1)))
      (point then.1 () false)
      (point else.1 () true)))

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

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
