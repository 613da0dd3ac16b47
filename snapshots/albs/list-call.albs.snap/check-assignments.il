; after check-assignments, language albs-assigned, source albs, format 1
(program
  (function ring () void
    (block
      (do (call (builtin print) 1))
      (rtn void)))

  (do (call (list (global ring) (global ring)) void)))
