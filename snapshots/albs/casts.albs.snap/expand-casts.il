; after expand-casts, language albs-converted, source albs, format 1
(program
  (function letter ((code.1 int)) chr
    (block
      (rtn
        (begin
          (check (bool-and (int>= code.1 0) (int<= code.1 127))
            (fail @2:33 ("cannot cast {} to chr: a code is from 0 " "to 127") code.1))
          (int->byte code.1)))))

  (do (print chr (apply (global letter) 111))))
