; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function sign ((n.1 int)) int
    (block
      (declare (result.1 int))
      (if (> n.1 0)
        (block
          (set result.1 1))
        (block))
      (do (call (builtin print) result.1))
      (set n.1 0))))
