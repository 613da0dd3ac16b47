; after hoist-constants, language static, source albs, format 1
(program
  (constant program-start/text-buffer (buffer byte) (text-buffer "hi"))

  (function print/<chr> ((value-buffer.1 (buffer byte)) (value-start.1 int) (value-length.1 int))
    (unit)
    (block
      (do (write-bytes value-buffer.1 value-start.1 value-length.1))
      (let (unequal.1 bool) (int!= value-length.1 0))
      (let (chosen.1 bool)
        (if unequal.1
          (block
            (let (difference.1 int) (int- value-length.1 1))
            (let (slot.1 int) (int+ value-start.1 difference.1))
            (let (item.1 byte) (buffer-get value-buffer.1 slot.1))
            (byte= item.1 10b))
          false))
      (if chosen.1 (unit) (write-byte 10b))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (global program-start/text-buffer))
      (let (buffer.2 (buffer byte)) (start.1 int) (buffer-push-back buffer.1 0 2 33b))
      (let (length.1 int) (int+ 2 1))
      (let (buffer.3 (buffer byte)) (start.2 int) (buffer-push-back buffer.2 start.1 length.1 10b))
      (let (length.2 int) (int+ length.1 1))
      (do (call print/<chr> buffer.3 start.2 length.2))
      0)))
