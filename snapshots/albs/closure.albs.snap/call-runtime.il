; after call-runtime, language runtime-calls, source albs, format 1
(program
  (closure-layout adder/add (record (bytes 24) (at 16 int)))

  (function adder/add ((self.1 (fn (int) int)) (n.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (step.1 int))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () (int+ n.1 step.1))))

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
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
