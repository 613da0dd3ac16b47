; after flatten-lists, language buffers, source albs, format 1
(program
  (function first ((xs.1 (tuple (buffer int) int int))) int
    (block
      (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) xs.1)
      (let (length.2 int) length.1)
      (let (equal.1 bool) (int= length.2 0))
      (if equal.1 0
        (block
          (let (buffer.2 (buffer int)) (start.2 int) (length.3 int) xs.1)
          (let (slot.1 int) (int+ start.2 0))
          (buffer-get buffer.2 slot.1)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (buffer int 7))
      (let (list.1 (tuple (buffer int) int int)) (tuple buffer.1 0 1))
      (let (result.1 int) (call first list.1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
