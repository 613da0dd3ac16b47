; after expand-objects, language machine, source lcases, format 1
(program
  (function is[]below ((low.1 long) (high.1 long)) bool
    (blocks
      (point start.1 () (long< low.1 high.1))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call is[]below 1L 2L))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (chosen.1 bool) (call is[]below 3L 4L))
          (jump after.1 chosen.1)))
      (point else.1 () (jump after.1 false))
      (point after.1 ((chosen.2 bool))
        (block
          (let (result.2 address) (call wrap_with_io<Bool> chosen.2))
          (let (code.1 address) (load field address result.2 8))
          (call-address bool code.1 result.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call main))
          0))))

  ; library code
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
