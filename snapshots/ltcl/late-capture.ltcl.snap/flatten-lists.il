; after flatten-lists, language buffers, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (tuple (buffer byte) int int))
    (case closure long (fn () (data value))))

  (function square/area ((side.1 int)) int
    (int* side.1 side.1))

  (function square ((n.1 int)) int
    (block
      (let (side.1 int) (int+ n.1 1))
      (call square/area side.1)))

  (function program-start () int
    (block
      (let (unused.1 int) (call square 3))
      0)))
