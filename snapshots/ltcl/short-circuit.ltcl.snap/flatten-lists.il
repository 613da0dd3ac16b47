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

  (function between ((n.1 int)) bool
    (block
      (let (test.1 bool) (int> n.1 0))
      (if test.1 (int< n.1 9) test.1)))

  (function program-start () int
    (block
      (let (result.1 bool) (call between 5))
      (do (call print-value result.1))
      0))

  (function print-value ((value.1 bool)) (unit)
    (block
      (do
        (if value.1
          (block
            (let (buffer.1 (buffer byte)) (text-buffer "TRUE"))
            (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 4))
            (let (buffer.2 (buffer byte)) (start.1 int) (length.1 int) text.1)
            (write-bytes buffer.2 start.1 length.1))
          (block
            (let (buffer.3 (buffer byte)) (text-buffer "FALSE"))
            (let (text.2 (tuple (buffer byte) int int)) (tuple buffer.3 0 5))
            (let (buffer.4 (buffer byte)) (start.2 int) (length.2 int) text.2)
            (write-bytes buffer.4 start.2 length.2))))
      (write-byte 10b))))
