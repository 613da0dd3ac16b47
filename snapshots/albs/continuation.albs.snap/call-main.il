; after call-main, language albs-exiting, source albs, format 1
(program
  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (block
      (let (next.1 (fn (int) int))
        (lambda ((total.1 int)) int
          (block
            (rtn (apply then.1 (int+ total.1 n.1))))))
      (if (int= n.1 0)
        (block
          (rtn (apply then.1 0)))
        (block))
      (rtn (apply (global sum) (int- n.1 1) next.1))))

  (function same ((n.1 int)) int
    (block
      (rtn n.1)))

  (do (apply (global print/int) (apply (global sum) 4 (global same))))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
