; after parse, language albs-syntax, source albs, format 1
(program
  (define letter ((param code int)) chr
    (block
      (rtn (cast chr code @2:33))))

  (do (call (builtin print) (call letter 111))))
