; after expand-objects, language machine, source ltcl, format 1
(program
  (static print-value/text-buffer 268435456 65001 0 4 4 1 (text "TRUE"))
  (static print-value/text-buffer~2 268435456 65001 0 5 5 1 (text "FALSE"))

  (function between ((n.1 int)) bool
    (blocks
      (point start.1 ()
        (block
          (let (test.1 bool) (int> n.1 0))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 () (int< n.1 9))
      (point else.1 () false)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call between 5))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 address) (address-of print-value/text-buffer))
          (do (albsc_write_bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 address) (address-of print-value/text-buffer~2))
          (do (albsc_write_bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
