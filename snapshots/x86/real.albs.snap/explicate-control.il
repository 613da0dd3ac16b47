; after explicate-control, language flow, source albs, format 1
(program
  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer byte)) (read-bytes))
          (let (length.1 int) (buffer-end buffer.1))
          (release buffer.1)
          (let (converted.1 flt) (int->flt length.1))
          (let (product.1 flt) (flt* converted.1 1.5f))
          (do (call print/flt product.1))
          0))))

  ; library code
  (function print/flt ((value.1 flt)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-flt value.1))
          (write-byte 10b))))))
