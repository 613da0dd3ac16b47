; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function ring () void
    (block
      (do (call (builtin print) 1))))

  (do (call (list (global ring) (global ring)) void)))
