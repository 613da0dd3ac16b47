; after flatten-lists, language buffers, source albs, format 1
(program
  (function main ((args.1 (tuple (buffer (tuple (buffer byte) int int)) int int))) int
    (block
      (let (buffer.1 (buffer (tuple (buffer byte) int int))) (start.1 int) (length.1 int) args.1)
      length.1))

  (function program-start () int
    (block
      (let (chosen.1 (tuple (buffer (tuple (buffer byte) int int)) int int))
        (join
          (block
            (let (buffer.1 (buffer (tuple (buffer byte) int int)))
              (buffer (tuple (buffer byte) int int)))
            (let (list.1 (tuple (buffer (tuple (buffer byte) int int)) int int))
              (tuple buffer.1 0 0))
            (jump collect.1 0 list.1))
          (point collect.1
            ((i.1 int) (args.1 (tuple (buffer (tuple (buffer byte) int int)) int int)))
            (block
              (let (count.1 int) (argument-count))
              (let (at-least.1 bool) (int>= i.1 count.1))
              (if at-least.1 args.1
                (block
                  (let (sum.1 int) (int+ i.1 1))
                  (let (buffer.2 (buffer byte)) (argument-bytes i.1))
                  (let (length.1 int) (buffer-end buffer.2))
                  (let (list.2 (tuple (buffer byte) int int)) (tuple buffer.2 0 length.1))
                  (let (buffer.3 (buffer (tuple (buffer byte) int int))) (start.1 int)
                    (length.2 int) args.1)
                  (let (buffer.4 (buffer (tuple (buffer byte) int int))) (start.2 int)
                    (buffer-push-back buffer.3 start.1 length.2 list.2))
                  (let (length.3 int) (int+ length.2 1))
                  (let (list.3 (tuple (buffer (tuple (buffer byte) int int)) int int))
                    (tuple buffer.4 start.2 length.3))
                  (jump collect.1 sum.1 list.3)))))))
      (call main chosen.1))))
