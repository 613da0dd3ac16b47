; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function ring () void
    (block
      (do (print int 1))
      (rtn void)))

  (do (apply-each (list-of (fn () void) (global ring) (global ring)))))
