; after flatten-lists, language buffers, source albs, format 1
(program
  (function down ((n.1 int)) (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer int)) (buffer int))
      (let (done.1 (tuple (buffer int) int int)) (tuple buffer.1 0 0))
      (call down/onto n.1 done.1 0)))

  (function down/onto ((n.1 int) (done.1 (tuple (buffer int) int int)) (depth.1 int))
    (tuple (buffer int) int int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 done.1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (shallow.1 bool) (int< depth.1 67108864))
          (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
          (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) done.1)
          (let (buffer.2 (buffer int)) (start.2 int)
            (buffer-push-back buffer.1 start.1 length.1 n.1))
          (let (length.2 int) (int+ length.1 1))
          (let (done.2 (tuple (buffer int) int int)) (tuple buffer.2 start.2 length.2))
          (let (depth.2 int) (int+ depth.1 1))
          (call down/onto difference.1 done.2 depth.2)))))

  (function program-start () int
    (block
      (let (result.1 (tuple (buffer int) int int)) (call down 3))
      (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) result.1)
      (let (length.2 int) length.1)
      (do (call print/int length.2))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
