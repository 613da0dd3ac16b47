; after flatten-lists, language buffers, source albs, format 1
(program
  (function write-from/<<chr>>
    ((xs.1 (tuple (buffer (tuple (buffer byte) int int)) int int)) (i.1 int)) (unit)
    (block
      (let (buffer.1 (buffer (tuple (buffer byte) int int))) (start.1 int) (length.1 int) xs.1)
      (let (length.2 int) length.1)
      (let (at-least.1 bool) (int>= i.1 length.2))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (let (buffer.2 (buffer (tuple (buffer byte) int int))) (start.2 int) (length.3 int) xs.1)
          (let (slot.1 int) (int+ start.2 i.1))
          (let (item.1 (tuple (buffer byte) int int)) (buffer-get buffer.2 slot.1))
          (let (buffer.3 (buffer byte)) (start.3 int) (length.4 int) item.1)
          (do (write-bytes buffer.3 start.3 length.4))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<chr>> xs.1 sum.1)))))

  (function write-from/<<<chr>>>
    ((xs.1 (tuple (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)) int int))
     (i.1 int)) (unit)
    (block
      (let (buffer.1 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int))) (start.1 int)
        (length.1 int) xs.1)
      (let (length.2 int) length.1)
      (let (at-least.1 bool) (int>= i.1 length.2))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (do (write-byte 91b))
          (let (buffer.2 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)))
            (start.2 int) (length.3 int) xs.1)
          (let (slot.1 int) (int+ start.2 i.1))
          (let (item.1 (tuple (buffer (tuple (buffer byte) int int)) int int))
            (buffer-get buffer.2 slot.1))
          (do (call write-from/<<chr>> item.1 0))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<<chr>>> xs.1 sum.1)))))

  (function print/<<<chr>>>
    ((value.1 (tuple (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)) int int)))
    (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<<<chr>>> value.1 0))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "a"))
      (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.1 0 1))
      (let (buffer.2 (buffer byte)) (text-buffer "b"))
      (let (text.2 (tuple (buffer byte) int int)) (tuple buffer.2 0 1))
      (let (buffer.3 (buffer (tuple (buffer byte) int int)))
        (buffer (tuple (buffer byte) int int) text.1 text.2))
      (let (list.1 (tuple (buffer (tuple (buffer byte) int int)) int int)) (tuple buffer.3 0 2))
      (let (buffer.4 (buffer (tuple (buffer byte) int int))) (buffer (tuple (buffer byte) int int)))
      (let (list.2 (tuple (buffer (tuple (buffer byte) int int)) int int)) (tuple buffer.4 0 0))
      (let (buffer.5 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)))
        (buffer (tuple (buffer (tuple (buffer byte) int int)) int int) list.1 list.2))
      (let (list.3 (tuple (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)) int int))
        (tuple buffer.5 0 2))
      (do (call print/<<<chr>>> list.3))
      0)))
