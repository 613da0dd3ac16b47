; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (block
      (rtn (* a.1 b.1))))

  (declare-global triple (fn (int) int))
  (set-global triple (call (global times) (+ 1 2)))
  (do (call (builtin print) (call (global triple) 14))))
