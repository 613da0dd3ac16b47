; after expand-slots, language plain-slots, source ltcl, format 1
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

  (function counter/tick ((count.1 (cell int))) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 int) (load mutable-slot int count.1 16))
          (let (sum.1 int) (int+ count.2 1))
          (do (store mutable-slot count.1 16 sum.1))
          sum.1))))

  (function counter ((count.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 (cell int)) (allocate 3 65002 0))
          (do (store length count.2 8 1))
          (do (store mutable-slot count.2 16 count.1))
          (let (result.1 int) (call counter/tick count.2))
          (do (release-object count.2))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call counter 0))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
