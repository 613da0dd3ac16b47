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
      (let (done-buffer.1 (buffer int)) (done-start.1 int) (done-length.1 int) done.1)
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 done.1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (shallow.1 bool) (int< depth.1 67108864))
          (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
          (let (buffer.1 (buffer int)) (start.1 int)
            (buffer-push-back done-buffer.1 done-start.1 done-length.1 n.1))
          (let (length.1 int) (int+ done-length.1 1))
          (let (done.2 (tuple (buffer int) int int)) (tuple buffer.1 start.1 length.1))
          (let (depth.2 int) (int+ depth.1 1))
          (call down/onto difference.1 done.2 depth.2)))))

  (function program-start () int
    (block
      (let (result.1 (tuple (buffer int) int int)) (call down 3))
      (let (result-buffer.1 (buffer int)) (result-start.1 int) (result-length.1 int) result.1)
      (do (call print/int result-length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
