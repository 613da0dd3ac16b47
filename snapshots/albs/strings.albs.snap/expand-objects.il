; after expand-objects, language machine, source albs, format 1
(program
  (static program-start/text-buffer 268435456 65001 0 3 3 1 (text "hi\n"))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/text-buffer))
          (do (albsc_write_bytes buffer.1 0 3))
          0))))

  ; library code
  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
