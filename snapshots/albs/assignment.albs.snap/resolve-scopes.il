; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function describe ((n.1 int)) void
    (block
      (declare (sign.1 chr))
      (if (== n.1 0)
        (block
          (rtn void))
        (if (< n.1 0)
          (block
            (set sign.1 '-'))
          (block
            (set sign.1 '+'))))
      (do (call (builtin print) sign.1))))

  (do (call (global describe) -4)))
