; after insert-refcounts, language counted, source ltcl, format 1
(program
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string int)
    (case closure long (fn () (data value))))
  (constant print-value/buffer (buffer int) (buffer int 0 0 4 8 13))
  (constant print-value/text-buffer (buffer byte) (text-buffer "pingpongquiet"))

  (function answer ((word.1 int)) int
    (block
      (let (string.1 long) (int->long word.1))
      (let (test.1 bool) (long= 1L string.1))
      (if test.1 2 word.1)))

  (function program-start () int
    (block
      (let (result.1 int) (call answer 1))
      (do (call print-value result.1))
      (let (result.2 int) (call answer 3))
      (do (call print-value result.2))
      0))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (block
      (let (buffer.1 (buffer int)) (global print-value/buffer))
      (let (buffer.2 (buffer byte)) (global print-value/text-buffer))
      (let (sum.1 int) (int+ value.1 1))
      (let (item.1 int) (buffer-get buffer.1 sum.1))
      (let (item.2 int) (buffer-get buffer.1 value.1))
      (let (length.1 int) (int- item.1 item.2))
      (do (write-bytes buffer.2 item.2 length.1))
      (write-byte 10b))))
