; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function times ((a.1 int) (b.1 int)) int
    (block
      (rtn (* int a.1 b.1))))

  (declare-global triple (fn (int) int))
  (set-global triple
    (begin
      (let (given.1 int) (+ int 1 2))
      (lambda ((rest.1 int)) int
        (block
          (rtn (apply (global times) given.1 rest.1))))))
  (do (print int (apply (global triple) 14))))
