; after explicate-control, language flow, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function tiles ((rooms.1 long)) long
    (blocks
      (point start.1 ()
        (block
          (let (fits.1 bool) (long*fits rooms.1 3L))
          (check fits.1 (fail @5:13 "integer overflow: an Int has 64 bits"))
          (let (operand.1 long) (long* rooms.1 3L))
          (let (fits.2 bool) (long*fits operand.1 3L))
          (check fits.2 (fail @5:20 "integer overflow: an Int has 64 bits"))
          (let (area.1 long) (long* operand.1 3L))
          (let (fits.3 bool) (long*fits area.1 area.1))
          (check fits.3 (fail @2:19 "integer overflow: an Int has 64 bits"))
          (long* area.1 area.1)))))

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
          (dismantle self.1 wrap_with_io<Int>/lambda () ())
          x.1))))

  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Int>/lambda x.1)))))
