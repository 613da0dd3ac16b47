; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (block
      (if (== n.1 0)
        (block
          (rtn a.1))
        (block))
      (do (call (builtin print) n.1))
      (rtn (call (global swap) (- n.1 1) b.1 a.1))))

  (do (call (builtin print) (call (global swap) 1 2 3))))
