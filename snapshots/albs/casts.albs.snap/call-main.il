; after call-main, language albs-exiting, source albs, format 1
(program
  (function letter ((code.1 int)) chr
    (block
      (rtn
        (begin
          (check (bool-and (int>= code.1 0) (int<= code.1 127))
            (fail @2:33 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
          (int->byte code.1)))))

  (do (apply (global print/chr) (apply (global letter) 111)))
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
