; after flatten-lists, language buffers, source albs, format 1
(program
  (function ring () (unit)
    (call print/int 1))

  (function program-start/lambda ((self.1 (fn () (unit)))) (unit)
    (call ring))

  (function program-start/lambda~2 ((self.1 (fn () (unit)))) (unit)
    (call ring))

  (function program-start () int
    (block
      (let (lambda.1 (fn () (unit))) (make-closure program-start/lambda))
      (let (lambda.2 (fn () (unit))) (make-closure program-start/lambda~2))
      (let (buffer.1 (buffer (fn () (unit)))) (buffer (fn () (unit)) lambda.1 lambda.2))
      (let (list.1 (tuple (buffer (fn () (unit))) int int)) (tuple buffer.1 0 2))
      (do (call call-each/<{:void}> list.1 0))
      0))

  ; library code
  (function call-each/<{:void}> ((fs.1 (tuple (buffer (fn () (unit))) int int)) (i.1 int)) (unit)
    (block
      (let (fs-buffer.1 (buffer (fn () (unit)))) (fs-start.1 int) (fs-length.1 int) fs.1)
      (let (at-least.1 bool) (int>= i.1 fs-length.1))
      (if at-least.1
        (unit)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (at-least.2 bool) (int>= sum.1 fs-length.1))
          (if at-least.2
            (block
              (let (slot.1 int) (int+ fs-start.1 i.1))
              (let (item.1 (fn () (unit))) (buffer-get fs-buffer.1 slot.1))
              (call-closure item.1))
            (block
              (let (slot.2 int) (int+ fs-start.1 i.1))
              (let (item.2 (fn () (unit))) (buffer-get fs-buffer.1 slot.2))
              (do (call-closure item.2))
              (call call-each/<{:void}> fs.1 sum.1)))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
