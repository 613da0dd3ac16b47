; after allocate-statics, language addressed, source ltcl, format 1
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
  (static print-value/text-buffer 268435456 65001 0 4 4 1 (text "TRUE"))
  (static print-value/text-buffer~2 268435456 65001 0 5 5 1 (text "FALSE"))

  (function between ((n.1 int)) bool
    (blocks
      (point start.1 ()
        (block
          (let (test.1 bool) (int> n.1 0))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 () (int< n.1 9))
      (point else.1 () false)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call between 5))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 (buffer byte)) (address-of print-value/text-buffer))
          (do (write-bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 (buffer byte)) (address-of print-value/text-buffer~2))
          (do (write-bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (write-byte 10b))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
