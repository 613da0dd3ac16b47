; after find-last-uses, language lifetimes, source albs, format 1
(program
  (function adder/add ((self.1 (fn (int) int)) (n.1 int)) int
    (block
      (open-closure self.1 (step.1 int))
      (dead self.1)
      (int+ n.1 step.1)))

  (function adder ((step.1 int)) (fn (int) int)
    (make-closure adder/add step.1))

  (function program-start () int
    (block
      (let (result.1 (fn (int) int)) (call adder 1))
      (last-use result.1)
      (let (result.2 int) (call-closure result.1 5))
      (do (call print/int result.2))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
