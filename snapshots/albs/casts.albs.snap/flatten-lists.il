; after flatten-lists, language buffers, source albs, format 1
(program
  (function cast/<int>/<chr>
    ((xs.1 (tuple (buffer int) int int)) (i.1 int) (done.1 (tuple (buffer byte) int int)))
    (tuple (buffer byte) int int)
    (block
      (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) xs.1)
      (let (length.2 int) length.1)
      (let (at-least.1 bool) (int>= i.1 length.2))
      (if at-least.1 done.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (buffer.2 (buffer int)) (start.2 int) (length.3 int) xs.1)
          (let (slot.1 int) (int+ start.2 i.1))
          (let (code.1 int) (buffer-get buffer.2 slot.1))
          (let (at-least.2 bool) (int>= code.1 0))
          (let (at-most.1 bool) (int<= code.1 127))
          (let (both.1 bool) (bool-and at-least.2 at-most.1))
          (check both.1 (fail @2:7 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.3 (buffer byte)) (start.3 int) (length.4 int) done.1)
          (let (buffer.4 (buffer byte)) (start.4 int)
            (buffer-push-back buffer.3 start.3 length.4 converted.1))
          (let (length.5 int) (int+ length.4 1))
          (let (list.1 (tuple (buffer byte) int int)) (tuple buffer.4 start.4 length.5))
          (call cast/<int>/<chr> xs.1 sum.1 list.1)))))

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
      (let (buffer.1 (buffer int)) (buffer int 111 107))
      (let (list.1 (tuple (buffer int) int int)) (tuple buffer.1 0 2))
      (let (buffer.2 (buffer byte)) (text-buffer ""))
      (let (text.1 (tuple (buffer byte) int int)) (tuple buffer.2 0 0))
      (let (result.1 (tuple (buffer byte) int int)) (call cast/<int>/<chr> list.1 0 text.1))
      (do (call print/<chr> result.1))
      0)))
