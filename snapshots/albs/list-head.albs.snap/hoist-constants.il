; after hoist-constants, language static, source albs, format 1
(program
  (constant program-start/buffer (buffer int) (buffer int 7))

  (function first ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int)) int
    (block
      (let (equal.1 bool) (int= xs-length.1 0))
      (if equal.1 0 (buffer-get xs-buffer.1 xs-start.1))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (global program-start/buffer))
      (let (result.1 int) (call first buffer.1 0 1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
