; after explicate-control, language flow, source albs, format 1
(program
  (constant program-start/text-buffer (buffer byte) (text-buffer "hi"))

  (function print/<chr> ((value-buffer.1 (buffer byte)) (value-start.1 int) (value-length.1 int))
    (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-bytes value-buffer.1 value-start.1 value-length.1))
          (let (unequal.1 bool) (int!= value-length.1 0))
          (if unequal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (difference.1 int) (int- value-length.1 1))
          (let (slot.1 int) (int+ value-start.1 difference.1))
          (let (item.1 byte) (buffer-get value-buffer.1 slot.1))
          (let (chosen.1 bool) (byte= item.1 10b))
          (jump after.1 chosen.1)))
      (point else.1 () (jump after.1 false))
      (point after.1 ((chosen.2 bool)) (if chosen.2 (jump then.2) (jump else.2)))
      (point then.2 () (unit))
      (point else.2 () (write-byte 10b))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer byte)) (global program-start/text-buffer))
          (retain buffer.1)
          (let (buffer.2 (buffer byte)) (start.2 int) (buffer-push-back buffer.1 0 2 33b))
          (let (length.1 int) (int+ 2 1))
          (let (buffer.3 (buffer byte)) (start.3 int)
            (buffer-push-back buffer.2 start.2 length.1 10b))
          (let (length.2 int) (int+ length.1 1))
          (do (call print/<chr> buffer.3 start.3 length.2))
          (release buffer.3)
          0)))))
