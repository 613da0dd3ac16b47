; after loop-self-calls, language fused, source albs, format 1
(program
  (constant program-start/buffer (buffer int) (buffer int 1 2))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (global program-start/buffer))
      (do (call print/<int> buffer.1 0 2))
      0))

  ; library code
  (function write-from/<int>
    ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) (i.1 int)) (unit)
    (join (jump loop.1 i.1)
      (point loop.1 ((i.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 xs-length.1))
          (if at-least.1
            (write-byte 93b)
            (block
              (let (greater.1 bool) (int> i.2 0))
              (do (if greater.1 (write-byte 44b) (unit)))
              (let (slot.1 int) (int+ xs-start.1 i.2))
              (let (item.1 int) (buffer-get xs-buffer.1 slot.1))
              (do (write-int item.1))
              (let (sum.1 int) (int+ i.2 1))
              (jump loop.1 sum.1)))))))

  (function print/<int> ((value-buffer.1 (buffer int)) (value-start.1 int) (value-length.1 int))
    (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<int> value-buffer.1 value-start.1 value-length.1 0))
      (write-byte 10b))))
