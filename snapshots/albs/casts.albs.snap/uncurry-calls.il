; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function letter ((code.1 int)) chr
    (block
      (rtn (convert int chr code.1 @2:33))))

  (do (print chr (apply (global letter) 111))))
