; after hoist-constants, language static, source albs, format 1
(program
  (constant program-start/buffer (buffer flt) (buffer flt))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer flt)) (global program-start/buffer))
      (let (buffer.2 (buffer flt)) (start.1 int) (buffer-push-back buffer.1 0 0 0.5f))
      (let (length.1 int) (int+ 0 1))
      (let (sum.1 int) (int+ length.1 0))
      (do (call print/int sum.1))
      0)))
