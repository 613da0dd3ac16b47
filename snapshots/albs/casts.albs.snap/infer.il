; after infer, language albs-typed, source albs, format 1
(program
  (function letter ((code.1 int)) chr
    (block
      (rtn (convert int chr code.1 @2:33))))

  (do (print chr (call (global letter) 111))))
