; after expand-objects, language machine, source ltcl, format 1
(program
  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (do (call print-value 6))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
