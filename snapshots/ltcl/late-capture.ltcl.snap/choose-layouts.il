; after choose-layouts, language layouts, source ltcl, format 1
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

  (function square/area ((side.1 int)) int
    (blocks
      (point start.1 () (int* side.1 side.1))))

  (function square ((n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (side.1 int) (int+ n.1 1))
          (call square/area side.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (unused.1 int) (call square 3))
          0)))))
