; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function ends ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int)) int
    (block
      (rtn (+ a.1 g.1))))

  (do (call (builtin print) (call (global ends) 1 2 3 4 5 6 7))))
