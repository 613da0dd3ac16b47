; after explicate-control, language flow, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))

  (function program-start () int
    (blocks
      (point start.1 () (jump loop.1 84 60))
      (point loop.1 ((a.1 int) (b.1 int))
        (block
          (let (test.1 bool) (int> b.1 0))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (unequal.1 bool) (int!= b.1 0))
          (check unequal.1 (fail @5:16 "division by zero: {} % 0" a.1))
          (let (rest.1 int) (int% a.1 b.1))
          (jump loop.1 b.1 rest.1)))
      (point else.1 () (jump after.1 a.1 b.1))
      (point after.1 ((a.2 int) (b.2 int))
        (block
          (do (call print-value a.2))
          0))))

  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
