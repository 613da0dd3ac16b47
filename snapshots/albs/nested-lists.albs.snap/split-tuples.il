; after split-tuples, language words, source albs, format 1
(program
  (function write-from/<<chr>>
    ((xs-buffer.1 (buffer (tuple (buffer byte) int int))) (xs-start.1 int) (xs-length.1 int)
     (i.1 int)) (unit)
    (block
      (let (at-least.1 bool) (int>= i.1 xs-length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (let (slot.1 int) (int+ xs-start.1 i.1))
          (let (item-buffer.1 (buffer byte)) (item-start.1 int) (item-length.1 int)
            (buffer-get xs-buffer.1 slot.1))
          (do (write-bytes item-buffer.1 item-start.1 item-length.1))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<chr>> xs-buffer.1 xs-start.1 xs-length.1 sum.1)))))

  (function write-from/<<<chr>>>
    ((xs-buffer.1 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int))) (xs-start.1 int)
     (xs-length.1 int) (i.1 int)) (unit)
    (block
      (let (at-least.1 bool) (int>= i.1 xs-length.1))
      (if at-least.1
        (write-byte 93b)
        (block
          (let (greater.1 bool) (int> i.1 0))
          (do (if greater.1 (write-byte 44b) (unit)))
          (do (write-byte 91b))
          (let (slot.1 int) (int+ xs-start.1 i.1))
          (let (item-buffer.1 (buffer (tuple (buffer byte) int int))) (item-start.1 int)
            (item-length.1 int) (buffer-get xs-buffer.1 slot.1))
          (do (call write-from/<<chr>> item-buffer.1 item-start.1 item-length.1 0))
          (let (sum.1 int) (int+ i.1 1))
          (call write-from/<<<chr>>> xs-buffer.1 xs-start.1 xs-length.1 sum.1)))))

  (function print/<<<chr>>>
    ((value-buffer.1 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)))
     (value-start.1 int) (value-length.1 int)) (unit)
    (block
      (do (write-byte 91b))
      (do (call write-from/<<<chr>>> value-buffer.1 value-start.1 value-length.1 0))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer byte)) (text-buffer "a"))
      (let (buffer.2 (buffer byte)) (text-buffer "b"))
      (let (buffer.3 (buffer (tuple (buffer byte) int int)))
        (buffer (tuple (buffer byte) int int) buffer.1 0 1 buffer.2 0 1))
      (let (buffer.4 (buffer (tuple (buffer byte) int int))) (buffer (tuple (buffer byte) int int)))
      (let (buffer.5 (buffer (tuple (buffer (tuple (buffer byte) int int)) int int)))
        (buffer (tuple (buffer (tuple (buffer byte) int int)) int int) buffer.3 0 2 buffer.4 0 0))
      (do (call print/<<<chr>>> buffer.5 0 2))
      0)))
