; after inline-fast-paths, language linked, source albs, format 1
(program
  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (albsc_read_bytes))
          (let (length.1 int) (load window int buffer.1 12))
          (let (load.1 int) (load count int buffer.1 0))
          (let (unshared.1 bool) (int= load.1 1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (do (albsc_free_flat buffer.1))
          (jump after.1)))
      (point else.1 ()
        (block
          (let (load.2 int) (load count int buffer.1 0))
          (let (difference.1 int) (int- load.2 1))
          (do (store count buffer.1 0 difference.1))
          (jump after.1)))
      (point after.1 ()
        (block
          (let (converted.1 flt) (int->flt length.1))
          (let (product.1 flt) (flt* converted.1 1.5f))
          (do (call print/flt product.1))
          0))))

  ; library code
  (function print/flt ((value.1 flt)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_flt value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
