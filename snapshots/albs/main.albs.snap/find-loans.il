; after find-loans, language loans, source albs, format 1
(program
  (constant program-start/buffer (buffer (tuple (buffer byte) int int))
    (buffer (tuple (buffer byte) int int)))

  (function main
    ((args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int) (args-length.1 int))
    int
    (block
      (borrows args-buffer.1)
      args-length.1))

  (function program-start () int
    (block
      (let (buffer.1 (buffer (tuple (buffer byte) int int))) (global program-start/buffer))
      (lends (global program-start/buffer) buffer.1)
      (let (result-buffer.1 (buffer (tuple (buffer byte) int int))) (result-start.1 int)
        (result-length.1 int) (call arguments-from 0 buffer.1 0 0))
      (call main result-buffer.1 result-start.1 result-length.1)))

  ; library code
  (function arguments-from
    ((i.1 int) (args-buffer.1 (buffer (tuple (buffer byte) int int))) (args-start.1 int)
     (args-length.1 int)) (tuple (buffer (tuple (buffer byte) int int)) int int)
    (block
      (let (count.1 int) (argument-count))
      (let (at-least.1 bool) (int>= i.1 count.1))
      (if at-least.1
        (tuple args-buffer.1 args-start.1 args-length.1)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (buffer.1 (buffer byte)) (argument-bytes i.1))
          (let (length.1 int) (buffer-end buffer.1))
          (let (buffer.2 (buffer (tuple (buffer byte) int int))) (start.1 int)
            (buffer-push-back args-buffer.1 args-start.1 args-length.1 buffer.1 0 length.1))
          (let (length.2 int) (int+ args-length.1 1))
          (call arguments-from sum.1 buffer.2 start.1 length.2))))))
