; after split-tuples, language words, source albs, format 1
(program
  (function cast/<int>/<chr>
    ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) (i.1 int)
     (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (block
      (let (at-least.1 bool) (int>= i.1 xs-length.1))
      (if at-least.1
        (tuple done-buffer.1 done-start.1 done-length.1)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (slot.1 int) (int+ xs-start.1 i.1))
          (let (code.1 int) (buffer-get xs-buffer.1 slot.1))
          (let (at-least.2 bool) (int>= code.1 0))
          (let (at-most.1 bool) (int<= code.1 127))
          (let (both.1 bool) (bool-and at-least.2 at-most.1))
          (check both.1 (fail @2:7 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.1 (buffer byte)) (start.1 int)
            (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
          (let (length.1 int) (int+ done-length.1 1))
          (call cast/<int>/<chr> xs-buffer.1 xs-start.1 xs-length.1 sum.1 buffer.1 start.1 length.1)
          ))))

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
      (let (buffer.1 (buffer int)) (buffer int 111 107))
      (let (buffer.2 (buffer byte)) (text-buffer ""))
      (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
        (call cast/<int>/<chr> buffer.1 0 2 0 buffer.2 0 0))
      (do (call print/<chr> result-buffer.1 result-start.1 result-length.1))
      0)))
