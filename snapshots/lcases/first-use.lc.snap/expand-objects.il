; after expand-objects, language machine, source lcases, format 1
(program
  (function either/y ((y-cell.1 address) (b.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (item.1 address) (load mutable-slot address y-cell.1 16))
          (let (word.1 long) (address->long item.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 5 (jump open-ready.1))
            (when 1 (jump waiting.1))
            (else (jump running.1)))))
      (point open-ready.1 ()
        (block
          (let (word.2 long) (address->long item.1))
          (let (half.1 int) (high-half word.2))
          (let (value.1 bool) (int!= half.1 0))
          (jump ready.1)))
      (point ready.1 () value.1)
      (point waiting.1 ()
        (block
          (let (running.2 address) (long->address 3L))
          (do (store mutable-slot y-cell.1 16 running.2))
          (let (value.2 bool) (call not b.1))
          (let (widened.1 int) (bool->int value.2))
          (let (word.3 long) (join-halves 5 widened.1))
          (let (ready.2 address) (long->address word.3))
          (do (store mutable-slot y-cell.1 16 ready.2))
          value.2))
      (point running.1 () (abort @5:3 "the value of y needs itself"))))

  (function either ((a.1 bool) (b.1 bool)) bool
    (blocks
      (point start.1 ()
        (block
          (let (waiting.1 address) (long->address 1L))
          (let (y-cell.1 address) (allocate 3 65002 0))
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
          (let (result.2 address) (call wrap_with_io<Bool> result.1))
          (let (code.1 address) (load field address result.2 8))
          (call-address bool code.1 result.2)))))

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

  (function wrap_with_io<Bool>/lambda ((self.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (x.1 bool) (load field bool self.1 16))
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

  (function wrap_with_io<Bool> ((x.1 bool)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Bool>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
