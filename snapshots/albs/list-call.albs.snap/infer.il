; after infer, language albs-typed, source albs, format 1
(program
  (function ring () void
    (block
      (do (print int 1))
      (rtn void)))

  (do (call (list-of (fn () void) (global ring) (global ring)) void)))
