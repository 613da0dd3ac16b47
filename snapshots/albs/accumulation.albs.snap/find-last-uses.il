; after find-last-uses, language lifetimes, source albs, format 1
(program
  (constant down/buffer (buffer int) (buffer int))

  (function down ((n.1 int)) (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer int)) (global down/buffer))
      (lends (global down/buffer) buffer.1)
      (last-use buffer.1)
      (call down/onto n.1 buffer.1 0 0 0)))

  (function down/onto
    ((n.1 int) (done-buffer.1 (buffer int)) (done-start.1 int) (done-length.1 int) (depth.1 int))
    (tuple (buffer int) int int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (block
          (last-use done-buffer.1)
          (tuple done-buffer.1 done-start.1 done-length.1))
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (shallow.1 bool) (int< depth.1 67108864))
          (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
          (last-use done-buffer.1)
          (let (buffer.1 (buffer int)) (start.1 int)
            (buffer-push-back done-buffer.1 done-start.1 done-length.1 n.1))
          (let (length.1 int) (int+ done-length.1 1))
          (let (depth.2 int) (int+ depth.1 1))
          (last-use buffer.1)
          (call down/onto difference.1 buffer.1 start.1 length.1 depth.2)))))

  (function program-start () int
    (block
      (let (result-buffer.1 (buffer int)) (result-start.1 int) (result-length.1 int) (call down 3))
      (dead result-buffer.1)
      (do (call print/int result-length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
