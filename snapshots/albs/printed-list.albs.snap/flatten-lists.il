; after flatten-lists, language buffers, source albs, format 1
(program
  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (buffer int 1 2))
      (let (list.1 (tuple (buffer int) int int)) (tuple buffer.1 0 2))
      (do (call print/<int> list.1))
      0))

  ; library code
  (function write-from/<int> ((xs.1 (tuple (buffer int) int int)) (i.1 int)) (unit)
    (block
      (let (xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) xs.1)
      (let (at-least.1 bool) (int>= i.1 xs-length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (let (slot.1 int) (int+ xs-start.1 i.1))
          (let (item.1 int) (buffer-get xs-buffer.1 slot.1))
          (do (write-int item.1))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<int> xs.1 sum.1)))))

  (function print/<int> ((value.1 (tuple (buffer int) int int))) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<int> value.1 0))
      (write-byte 10b))))
