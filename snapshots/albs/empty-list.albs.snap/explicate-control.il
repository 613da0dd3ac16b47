; after explicate-control, language flow, source albs, format 1
(program
  (constant program-start/buffer (buffer flt) (buffer flt))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer flt)) (global program-start/buffer))
          (retain buffer.1)
          (let (buffer.2 (buffer flt)) (start.2 int) (buffer-push-back buffer.1 0 0 0.5f))
          (release buffer.2)
          (let (length.1 int) (int+ 0 1))
          (let (sum.1 int) (int+ length.1 0))
          (do (call print/int sum.1))
          0)))))
