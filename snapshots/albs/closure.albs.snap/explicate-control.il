; after explicate-control, language flow, source albs, format 1
(program
  (function adder/add ((self.1 (fn (int) int)) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (step.1 int))
          (dismantle self.1 adder/add () ())
          (int+ n.1 step.1)))))

  (function adder ((step.1 int)) (fn (int) int)
    (blocks
      (point start.1 ()
        (block
          (let (add.1 (fn (int) int)) (make-closure adder/add step.1))
          add.1))))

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
          (let (result.1 (fn (int) int)) (call adder 1))
          (let (result.2 (fn (int) int)) (call adder 10))
          (let (buffer.1 (buffer (fn (int) int))) (buffer (fn (int) int) result.1 result.2))
          (let (buffer.2 (buffer byte)) (read-bytes))
          (let (length.1 int) (buffer-end buffer.2))
          (release buffer.2)
          (let (at-least.1 bool) (int>= length.1 0))
          (let (less.1 bool) (int< length.1 2))
          (let (both.1 bool) (bool-and at-least.1 less.1))
          (check both.1
            (fail @6:7 ("index {} is out of range for a list of " "length {}") length.1 2))
          (let (slot.1 int) (int+ 0 length.1))
          (let (item.1 (fn (int) int)) (buffer-get buffer.1 slot.1))
          (retain item.1)
          (release buffer.1)
          (let (result.3 int) (call-closure item.1 5))
          (do (call print/int result.3))
          0)))))
