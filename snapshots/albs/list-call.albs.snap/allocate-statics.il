; after allocate-statics, language addressed, source albs, format 1
(program
  (slot-layout (fn () (unit)) (record (bytes 8) (at 0 (fn () (unit)))))
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))
  (static program-start/closure~2 268435456 65000 (function-ref program-start/lambda~2))
  (static program-start/buffer 268435456 65001 0 2 2 65544 (address-of program-start/closure)
    (address-of program-start/closure~2))

  (function ring () (unit)
    (blocks
      (point start.1 () (call print/int 1))))

  (function program-start/lambda ((self.1 (fn () (unit)))) (unit)
    (blocks
      (point start.1 ()
        (block
          (release self.1)
          (call ring)))))

  (function program-start/lambda~2 ((self.1 (fn () (unit)))) (unit)
    (blocks
      (point start.1 ()
        (block
          (release self.1)
          (call ring)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer (fn () (unit)))) (address-of program-start/buffer))
          (do (call call-each/<{:void}> buffer.1 0 2 0))
          0))))

  ; library code
  (function call-each/<{:void}>
    ((fs-buffer.1 (buffer (fn () (unit)))) (fs-start.1 int) (fs-length.1 int) (i.1 int)) (unit)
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
          (let (item.1 (fn () (unit))) (buffer-get fs-buffer.1 slot.1))
          (retain item.1)
          (call-closure item.1)))
      (point else.2 ()
        (block
          (let (slot.2 int) (int+ fs-start.1 i.2))
          (let (item.2 (fn () (unit))) (buffer-get fs-buffer.1 slot.2))
          (retain item.2)
          (do (call-closure item.2))
          (jump loop.1 sum.1)))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
