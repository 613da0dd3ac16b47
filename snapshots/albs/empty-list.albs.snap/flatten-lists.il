; after flatten-lists, language buffers, source albs, format 1
(program
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer flt)) (buffer flt))
      (let (none.1 (tuple (buffer flt) int int)) (tuple buffer.1 0 0))
      (let (buffer.2 (buffer flt)) (start.1 int) (length.1 int) none.1)
      (let (buffer.3 (buffer flt)) (start.2 int) (buffer-push-back buffer.2 start.1 length.1 0.5f))
      (let (length.2 int) (int+ length.1 1))
      (let (list.1 (tuple (buffer flt) int int)) (tuple buffer.3 start.2 length.2))
      (let (buffer.4 (buffer flt)) (start.3 int) (length.3 int) list.1)
      (let (length.4 int) length.3)
      (let (sum.1 int) (int+ length.4 0))
      (do (call print/int sum.1))
      0)))
