; after remove-statements, language core, source albs, format 1
(program
  (function letter ((code.1 int)) byte
    (block
      (check (bool-and (int>= code.1 0) (int<= code.1 127))
        (fail @2:33 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
      (int->byte code.1)))

  (function program-start () int
    (block
      (do (call print/chr (call letter 111)))
      0))

  ; library code
  (function print/chr ((value.1 byte)) (unit)
    (block
      (do (write-byte value.1))
      (if (byte= value.1 10b) (unit) (write-byte 10b)))))
