; after call-runtime, language runtime-calls, source albs, format 1
(program
  (function letter ((code.1 int)) byte
    (blocks
      (point start.1 ()
        (block
          (let (at-least.1 bool) (int>= code.1 0))
          (let (at-most.1 bool) (int<= code.1 127))
          (let (both.1 bool) (bool-and at-least.1 at-most.1))
          (if both.1 (jump passed.1) (jump failed.1))))
      (point failed.1 () (abort @2:33 ("cannot cast %i to chr: a code is from 0 " "to 127") code.1))
      (point passed.1 () (int->byte code.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 byte) (call letter 111))
          (do (call print/chr result.1))
          0))))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (widened.1 int) (byte->int value.1))
          (do (albsc_write_byte widened.1))
          (let (equal.1 bool) (byte= value.1 10b))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
