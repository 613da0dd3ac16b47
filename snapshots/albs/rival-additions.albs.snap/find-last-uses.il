; after find-last-uses, language lifetimes, source albs, format 1
(program
  (constant program-start/buffer (buffer int) (buffer int))

  (function paths ((n.1 int) (path-buffer.1 (buffer int)) (path-start.1 int) (path-length.1 int))
    int
    (block
      (borrows path-buffer.1)
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (block
          (let (unequal.1 bool) (int!= path-length.1 0))
          (check unequal.1 (fail @3:21 "head of an empty list"))
          (last-use path-buffer.1)
          (buffer-get path-buffer.1 path-start.1))
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (equal.2 bool) (int= difference.1 0))
          (let (buffer.1 (buffer int)) (start.1 int)
            (buffer-push-front path-buffer.1 path-start.1 path-length.1 1))
          (let (length.1 int) (int+ path-length.1 1))
          (let (result.1 int)
            (if equal.2
              (block
                (let (unequal.2 bool) (int!= length.1 0))
                (check unequal.2 (fail @3:21 "head of an empty list"))
                (last-use buffer.1)
                (buffer-get buffer.1 start.1))
              (block
                (let (difference.2 int) (int- difference.1 1))
                (let (buffer.2 (buffer int)) (start.2 int)
                  (buffer-push-front buffer.1 start.1 length.1 1))
                (let (length.2 int) (int+ length.1 1))
                (last-use buffer.2)
                (let (result.2 int) (call paths difference.2 buffer.2 start.2 length.2))
                (last-use buffer.1)
                (let (buffer.3 (buffer int)) (start.3 int)
                  (buffer-push-front buffer.1 start.1 length.1 2))
                (let (length.3 int) (int+ length.1 1))
                (last-use buffer.3)
                (let (result.3 int) (call paths difference.2 buffer.3 start.3 length.3))
                (int+ result.2 result.3))))
          (last-use path-buffer.1)
          (let (buffer.4 (buffer int)) (start.4 int)
            (buffer-push-front path-buffer.1 path-start.1 path-length.1 2))
          (let (length.4 int) (int+ path-length.1 1))
          (let (result.4 int)
            (if equal.2
              (block
                (let (unequal.3 bool) (int!= length.4 0))
                (check unequal.3 (fail @3:21 "head of an empty list"))
                (last-use buffer.4)
                (buffer-get buffer.4 start.4))
              (block
                (let (difference.3 int) (int- difference.1 1))
                (let (buffer.5 (buffer int)) (start.5 int)
                  (buffer-push-front buffer.4 start.4 length.4 1))
                (let (length.5 int) (int+ length.4 1))
                (last-use buffer.5)
                (let (result.5 int) (call paths difference.3 buffer.5 start.5 length.5))
                (last-use buffer.4)
                (let (buffer.6 (buffer int)) (start.6 int)
                  (buffer-push-front buffer.4 start.4 length.4 2))
                (let (length.6 int) (int+ length.4 1))
                (last-use buffer.6)
                (let (result.6 int) (call paths difference.3 buffer.6 start.6 length.6))
                (int+ result.5 result.6))))
          (int+ result.1 result.4)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (global program-start/buffer))
      (lends (global program-start/buffer) buffer.1)
      (last-use buffer.1)
      (let (result.1 int) (call paths 3 buffer.1 0 0))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
