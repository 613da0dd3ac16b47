; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function letter ((code.1 int)) chr
    (block
      (rtn (cast chr code.1 @2:33))))

  (do (call (builtin print) (call (global letter) 111))))
