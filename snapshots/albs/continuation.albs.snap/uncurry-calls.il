; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (block
      (declare (next.1 (fn (int) int)))
      (define next.1
        (lambda ((total.1 int)) int
          (block
            (rtn (apply then.1 (+ int total.1 n.1))))))
      (if (== int n.1 0)
        (block
          (rtn (apply then.1 0)))
        (block))
      (rtn (apply (global sum) (- int n.1 1) next.1))))

  (function same ((n.1 int)) int
    (block
      (rtn n.1)))

  (do (print int (apply (global sum) 4 (global same)))))
