; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (block
      (if (== int n.1 0)
        (block
          (rtn a.1))
        (block))
      (do (print int n.1))
      (rtn (apply (global swap) (- int n.1 1) b.1 a.1))))

  (do (print int (apply (global swap) 1 2 3))))
