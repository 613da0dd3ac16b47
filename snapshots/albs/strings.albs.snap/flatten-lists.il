; after flatten-lists, language buffers, source albs, format 1
(program
  (function print/<chr> ((value.1 (tuple (buffer byte) int int))) (unit)
    (block
      (let (buffer.1 (buffer byte)) (start.1 int) (length.1 int) value.1)
      (do (write-bytes buffer.1 start.1 length.1))
      (let (buffer.2 (buffer byte)) (start.2 int) (length.2 int) value.1)
      (let (length.3 int) length.2)
      (let (unequal.1 bool) (int!= length.3 0))
      (let (chosen.1 bool)
        (if unequal.1
          (block
            (let (buffer.3 (buffer byte)) (start.3 int) (length.4 int) value.1)
            (let (length.5 int) length.4)
            (let (difference.1 int) (int- length.5 1))
            (let (buffer.4 (buffer byte)) (start.4 int) (length.6 int) value.1)
            (let (slot.1 int) (int+ start.4 difference.1))
            (let (item.1 byte) (buffer-get buffer.4 slot.1))
            (byte= item.1 10b))
          false))
      (if chosen.1 (unit) (write-byte 10b))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "hi"))
      (let (word.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 2))
      (let (buffer.2 (buffer byte)) (start.1 int) (length.1 int) word.1)
      (let (buffer.3 (buffer byte)) (start.2 int) (buffer-push-back buffer.2 start.1 length.1 33b))
      (let (length.2 int) (int+ length.1 1))
      (let (list.1 (tuple (buffer byte) int int)) (tuple buffer.3 start.2 length.2))
      (let (buffer.4 (buffer byte)) (start.3 int) (length.3 int) list.1)
      (let (buffer.5 (buffer byte)) (start.4 int) (buffer-push-back buffer.4 start.3 length.3 10b))
      (let (length.4 int) (int+ length.3 1))
      (let (list.2 (tuple (buffer byte) int int)) (tuple buffer.5 start.4 length.4))
      (do (call print/<chr> list.2))
      0)))
