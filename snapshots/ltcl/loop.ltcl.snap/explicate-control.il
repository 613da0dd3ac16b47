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
      (point start.1 () (jump loop.1 1))
      (point loop.1 ((n.1 int))
        (block
          (let (test.1 bool) (int< n.1 100))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (n.2 int) (int* n.1 2))
          (jump loop.1 n.2)))
      (point else.1 () (jump after.1 n.1))
      (point after.1 ((n.3 int))
        (block
          (do (call print-value n.3))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
