; after call-runtime, language runtime-calls, source ltcl, format 1
(program
  (layout value
    (case null immediate (tag 0))
    (case boolean immediate (tag 1))
    (case number immediate (tag 2))
    (case builtin immediate (tag 3))
    (case array bare (tag 65002))
    (case string boxed (tag 5)
      (record (bytes 32) (at 16 long) (at 8 (buffer byte)) (at 24 int) (at 28 int)))
    (case closure boxed (tag 6) (record (bytes 24) (at 16 long) (at 8 (fn () (data value))))))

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
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
