; after flatten-lists, language buffers, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (let (unequal.1 bool) (int!= people.1 0))
      (check unequal.1 (fail @2:37 "division by zero: {} / 0" 60))
      (int/ 60 people.1)))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (result.1 int) (call share 4))
      (do (call print/int result.1))
      (let (buffer.1 (buffer byte)) (read-bytes))
      (let (length.1 int) (buffer-end buffer.1))
      (let (list.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 length.1))
      (let (buffer.2 (buffer byte)) (start.1 int) (length.2 int) list.1)
      (let (length.3 int) length.2)
      (let (result.2 int) (call share length.3))
      (do (call print/int result.2))
      0)))
