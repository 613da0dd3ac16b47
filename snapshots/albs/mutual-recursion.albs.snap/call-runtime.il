; after call-runtime, language runtime-calls, source albs, format 1
(program
  (static print/bln/text-buffer 268435456 65001 0 4 4 1 (text "true"))
  (static print/bln/text-buffer~2 268435456 65001 0 5 5 1 (text "false"))

  (function isEven/even ((k.1 int)) bool
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= k.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () true)
      (point else.1 ()
        (block
          (let (difference.1 int) (int- k.1 1))
          (call isEven/odd difference.1)))))

  (function isEven/odd ((k.1 int)) bool
    (blocks
      (point start.1 ()
        (block
          (let (unequal.1 bool) (int!= k.1 0))
          (if unequal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (difference.1 int) (int- k.1 1))
          (call isEven/even difference.1)))
      (point else.1 () false)))

  (function isEven ((n.1 int)) bool
    (blocks
      (point start.1 () (call isEven/even n.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call isEven 7))
          (do (call print/bln result.1))
          0))))

  ; library code
  (function print/bln ((value.1 bool)) (unit)
    (blocks
      (point start.1 () (if value.1 (jump then.1) (jump else.1)))
      (point then.1 ()
        (block
          (let (buffer.1 (buffer byte)) (address-of print/bln/text-buffer))
          (do (albsc_write_bytes buffer.1 0 4))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (buffer.2 (buffer byte)) (address-of print/bln/text-buffer~2))
          (do (albsc_write_bytes buffer.2 0 5))
          (jump after.1)))
      (point after.1 () (albsc_write_byte 10))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
