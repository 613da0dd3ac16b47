; after parse, language albs-syntax, source albs, format 1
(program
  (define ring () void
    (block
      (do (call (builtin print) 1))))

  (do (call (list ring ring) void)))
