; after insert-refcounts, language counted, source albs, format 1
(program
  (data closure (case program-start/lambda) (case program-start/lambda~2))
  (constant closure/program-start/lambda (data closure) (construct closure program-start/lambda))
  (constant closure/program-start/lambda~2 (data closure)
    (construct closure program-start/lambda~2))
  (constant program-start/buffer (buffer (data closure))
    (buffer (data closure) (global closure/program-start/lambda)
      (global closure/program-start/lambda~2)))

  (function ring () (unit)
    (call print/int 1))

  (function program-start/lambda ((self.1 (data closure))) (unit)
    (call ring))

  (function program-start/lambda~2 ((self.1 (data closure))) (unit)
    (call ring))

  (function program-start () int
    (block
      (let (buffer.1 (buffer (data closure))) (global program-start/buffer))
      (do (call call-each/<{:void}> buffer.1 0 2 0))
      0))

  ; library code
  (function call-each/<{:void}>
    ((fs-buffer.1 (buffer (data closure))) (fs-start.1 int) (fs-length.1 int) (i.1 int)) (unit)
    (block
      (let (at-least.1 bool) (int>= i.1 fs-length.1))
      (if at-least.1
        (unit)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (at-least.2 bool) (int>= sum.1 fs-length.1))
          (if at-least.2
            (block
              (let (slot.1 int) (int+ fs-start.1 i.1))
              (let (item.1 (data closure)) (buffer-get fs-buffer.1 slot.1))
              (match item.1
                (case program-start/lambda () (call program-start/lambda item.1))
                (case program-start/lambda~2 () (call program-start/lambda~2 item.1))))
            (block
              (let (slot.2 int) (int+ fs-start.1 i.1))
              (let (item.2 (data closure)) (buffer-get fs-buffer.1 slot.2))
              (do
                (match item.2
                  (case program-start/lambda () (call program-start/lambda item.2))
                  (case program-start/lambda~2 () (call program-start/lambda~2 item.2))))
              (call call-each/<{:void}> fs-buffer.1 fs-start.1 fs-length.1 sum.1)))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
