; after infer, language albs-typed, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (block
      (rtn (* int a.1 b.1))))

  (declare-global triple (fn (int) int))
  (set-global triple (call (global times) (+ int 1 2)))
  (do (print int (call (global triple) 14))))
