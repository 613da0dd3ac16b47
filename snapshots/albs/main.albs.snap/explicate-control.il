; after explicate-control, language flow, source albs, format 1
(program
  (constant program-start/buffer (buffer (tuple (buffer byte) int int))
    (buffer (tuple (buffer byte) int int)))

  (function main
    ((args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int) (args-length.1 int))
    int
    (blocks
      (point start.1 () args-length.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (tuple (buffer byte) int int))) (global program-start/buffer))
          (retain buffer.1)
          (jump collect.1 0 buffer.1 0 0)))
      (point collect.1
        ((i.1 int) (args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int)
         (args-length.1 int))
        (block
          (let (count.1 int) (argument-count))
          (let (at-least.1 bool) (int>= i.1 count.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (jump after.1 args-buffer.1 args-start.1 args-length.1))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (buffer.2 (buffer byte)) (argument-bytes i.1))
          (let (length.1 int) (buffer-end buffer.2))
          (let (buffer.3 (buffer (tuple (buffer byte) int int))) (start.2 int)
            (buffer-push-back args-buffer.1 args-start.1 args-length.1 buffer.2 0 length.1))
          (let (length.2 int) (int+ args-length.1 1))
          (jump collect.1 sum.1 buffer.3 start.2 length.2)))
      (point after.1
        ((chosen-buffer.1 (buffer (tuple (buffer byte) int int))) (chosen-start.1 int)
         (chosen-length.1 int))
        (block
          (let (result.1 int) (call main chosen-buffer.1 chosen-start.1 chosen-length.1))
          (release chosen-buffer.1)
          result.1)))))
