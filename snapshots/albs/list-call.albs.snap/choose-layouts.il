; after choose-layouts, language layouts, source albs, format 1
(program
  (layout closure
    (case program-start/lambda immediate (tag 0))
    (case program-start/lambda~2 immediate (tag 1)))

  (slot-layout (data closure) (record (bytes 8) (at 0 (data closure))))
  (data closure (case program-start/lambda) (case program-start/lambda~2))
  (constant closure/program-start/lambda (data closure) (construct closure program-start/lambda))
  (constant closure/program-start/lambda~2 (data closure)
    (construct closure program-start/lambda~2))
  (constant program-start/buffer (buffer (data closure))
    (buffer (data closure) (global closure/program-start/lambda)
      (global closure/program-start/lambda~2)))

  (function ring () (unit)
    (blocks
      (point start.1 () (call print/int 1))))

  (function program-start/lambda ((self.1 (data closure))) (unit)
    (blocks
      (point start.1 () (call ring))))

  (function program-start/lambda~2 ((self.1 (data closure))) (unit)
    (blocks
      (point start.1 () (call ring))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (data closure))) (global program-start/buffer))
          (do (call call-each/<{:void}> buffer.1 0 2 0))
          0))))

  ; library code
  (function call-each/<{:void}>
    ((fs-buffer.1 (buffer (data closure))) (fs-start.1 int) (fs-length.1 int) (i.1 int)) (unit)
    (blocks
      (point start.1 () (jump loop.1 i.1))
      (point loop.1 ((i.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 fs-length.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (at-least.2 bool) (int>= sum.1 fs-length.1))
          (if at-least.2 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (let (slot.1 int) (int+ fs-start.1 i.2))
          (let (item.1 (data closure)) (buffer-get fs-buffer.1 slot.1))
          (match item.1
            (case program-start/lambda () (jump program-start/lambda.1))
            (case program-start/lambda~2 () (jump program-start/lambda~2.1)))))
      (point program-start/lambda.1 () (call program-start/lambda item.1))
      (point program-start/lambda~2.1 () (call program-start/lambda~2 item.1))
      (point else.2 ()
        (block
          (let (slot.2 int) (int+ fs-start.1 i.2))
          (let (item.2 (data closure)) (buffer-get fs-buffer.1 slot.2))
          (match item.2
            (case program-start/lambda () (jump program-start/lambda.2))
            (case program-start/lambda~2 () (jump program-start/lambda~2.2)))))
      (point program-start/lambda.2 ()
        (block
          (do (call program-start/lambda item.2))
          (jump after.1)))
      (point program-start/lambda~2.2 ()
        (block
          (do (call program-start/lambda~2 item.2))
          (jump after.1)))
      (point after.1 () (jump loop.1 sum.1))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
