; after split-tuples, language words, source albs, format 1
(program
  (function fill ((n.1 int) (xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int))
    (tuple (buffer int) int int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (tuple xs-buffer.1 xs-start.1 xs-length.1)
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (buffer.1 (buffer int)) (start.1 int)
            (buffer-push-back xs-buffer.1 xs-start.1 xs-length.1 n.1))
          (let (length.1 int) (int+ xs-length.1 1))
          (call fill difference.1 buffer.1 start.1 length.1)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (buffer int))
      (let (result-buffer.1 (buffer int)) (result-start.1 int) (result-length.1 int)
        (call fill 3 buffer.1 0 0))
      (do (call print/int result-length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
