; after normalize, language normal, source albs, format 1
(program
  (function letter ((code.1 int)) byte
    (block
      (let (at-least.1 bool) (int>= code.1 0))
      (let (at-most.1 bool) (int<= code.1 127))
      (let (both.1 bool) (bool-and at-least.1 at-most.1))
      (check both.1 (fail @2:33 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
      (int->byte code.1)))

  (function program-start () int
    (block
      (let (result.1 byte) (call letter 111))
      (do (call print/chr result.1))
      0))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (block
      (do (write-byte value.1))
      (let (equal.1 bool) (byte= value.1 10b))
      (if equal.1 (unit) (write-byte 10b)))))
