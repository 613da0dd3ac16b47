; after expand-objects, language machine, source ltcl, format 1
(program
  (function square ((n.1 int)) int
    (blocks
      (point start.1 () (int* n.1 n.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call square 12))
          (do (call print-value result.1))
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
