; after call-runtime, language runtime-calls, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (closure-layout wrap_with_io<Int>/lambda (record (bytes 24) (at 16 long)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function tiles ((rooms.1 long)) long
    (blocks
      (point start.1 ()
        (block
          (let (fits.1 bool) (long*fits rooms.1 3L))
          (if fits.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @5:13 "integer overflow: an Int has 64 bits"))
      (point passed.1 ()
        (block
          (let (operand.1 long) (long* rooms.1 3L))
          (let (fits.2 bool) (long*fits operand.1 3L))
          (if fits.2 (jump passed.2) (jump failed.2))))
      (point failed.2 () (abort @5:20 "integer overflow: an Int has 64 bits"))
      (point passed.2 ()
        (block
          (let (area.1 long) (long* operand.1 3L))
          (let (fits.3 bool) (long*fits area.1 area.1))
          (if fits.3 (jump passed.3) (jump failed.3))))
      (point failed.3 () (abort @2:19 "integer overflow: an Int has 64 bits"))
      (point passed.3 () (long* area.1 area.1))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call tiles 2L))
          (let (result.2 (fn () long)) (call wrap_with_io<Int> result.1))
          (call-closure result.2)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Int>/lambda ((self.1 (fn () long))) long
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (x.1 long))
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

  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Int>/lambda x.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
