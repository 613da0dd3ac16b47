; after call-main, language albs-exiting, source albs, format 1
(program
  (function describe ((n.1 int)) void
    (block
      (declare (sign.1 chr))
      (if (int= n.1 0)
        (block
          (rtn void))
        (if (int< n.1 0)
          (block
            (set sign.1 '-'))
          (block
            (set sign.1 '+'))))
      (do (apply (global print/chr) sign.1))
      (rtn void)))

  (do (apply (global describe) -4))
  (exit 0)

  ; library code
  (function print/chr ((value.1 chr)) void
    (block
      (do (write-byte value.1))
      (if (byte= value.1 '\x0a')
        (block
          (rtn void))
        (block))
      (rtn (write-byte '\x0a')))))
