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
      (point start.1 () (make-closure adder/add step.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 (fn (int) int)) (call adder 1))
          (let (result.2 int) (call-closure result.1 5))
          (do (call print/int result.2))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
