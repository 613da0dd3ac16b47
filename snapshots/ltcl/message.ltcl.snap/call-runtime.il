; after call-runtime, language runtime-calls, source ltcl, format 1
(program
  (layout value
    (case null immediate (tag 0))
    (case boolean immediate (tag 1))
    (case number immediate (tag 2))
    (case builtin immediate (tag 3))
    (case array bare (tag 65002))
    (case string immediate (tag 5))
    (case closure boxed (tag 6) (record (bytes 24) (at 16 long) (at 8 (fn () (data value))))))

  (slot-layout int (record (bytes 4) (at 0 int)))
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string int)
    (case closure long (fn () (data value))))
  (static print-value/buffer 268435456 65001 0 5 5 4 0 0 4 8 13)
  (static print-value/text-buffer 268435456 65001 0 13 13 1 (text "pingpongquiet"))

  (function answer ((word.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (string.1 long) (int->long word.1))
          (let (test.1 bool) (long= 1L string.1))
          (if test.1 (jump then.1) (jump else.1))))
      (point then.1 () 2)
      (point else.1 () word.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call answer 1))
          (do (call print-value result.1))
          (let (result.2 int) (call answer 3))
          (do (call print-value result.2))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (address-of print-value/buffer))
          (let (buffer.2 (buffer byte)) (address-of print-value/text-buffer))
          (let (sum.1 int) (int+ value.1 1))
          (let (slot.1 address) (element buffer.1 sum.1 4L))
          (let (item.1 int) (load slot int slot.1 24))
          (let (slot.2 address) (element buffer.1 value.1 4L))
          (let (item.2 int) (load slot int slot.2 24))
          (let (length.1 int) (int- item.1 item.2))
          (do (albsc_write_bytes buffer.2 item.2 length.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
