; after infer-borrows, language borrowing, source albs, format 1
(program
  (constant program-start/buffer (buffer (tuple (buffer byte) int int))
    (buffer (tuple (buffer byte) int int)))

  (function main
    ((args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int) (args-length.1 int))
    int
    (block
      (borrows args-buffer.1)
      (let (unequal.1 bool) (int!= args-length.1 0))
      (check unequal.1 (fail @3:11 "head of an empty list"))
      (let (slot.1 int) (int+ args-start.1 0))
      (let (item-buffer.1 (buffer byte)) (item-start.1 int) (item-length.1 int)
        (buffer-get args-buffer.1 slot.1))
      (do (call print/<chr> item-buffer.1 item-start.1 item-length.1))
      args-length.1))

  (function print/<chr> ((value-buffer.1 (buffer byte)) (value-start.1 int) (value-length.1 int))
    (unit)
    (block
      (borrows value-buffer.1)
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
      (let (chosen-buffer.1 (buffer (tuple (buffer byte) int int))) (chosen-start.1 int)
        (chosen-length.1 int)
        (join
          (block
            (let (buffer.1 (buffer (tuple (buffer byte) int int))) (global program-start/buffer))
            (jump collect.1 0 buffer.1 0 0))
          (point collect.1
            ((i.1 int) (args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int)
             (args-length.1 int))
            (block
              (let (count.1 int) (argument-count))
              (let (at-least.1 bool) (int>= i.1 count.1))
              (if at-least.1
                (tuple args-buffer.1 args-start.1 args-length.1)
                (block
                  (let (sum.1 int) (int+ i.1 1))
                  (let (buffer.2 (buffer byte)) (argument-bytes i.1))
                  (let (length.1 int) (buffer-end buffer.2))
                  (let (buffer.3 (buffer (tuple (buffer byte) int int))) (start.1 int)
                    (buffer-push-back args-buffer.1 args-start.1 args-length.1 buffer.2 0 length.1))
                  (let (length.2 int) (int+ args-length.1 1))
                  (jump collect.1 sum.1 buffer.3 start.1 length.2)))))))
      (call main chosen-buffer.1 chosen-start.1 chosen-length.1))))
