; after call-main, language albs-exiting, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (if (int< n.1 2)
        (block
          (rtn 1))
        (block))
      (rtn (int+ (apply (global stairs) (int- n.1 1)) (apply (global stairs) (int- n.1 2))))))

  (do (apply (global print/int) (apply (global stairs) 5)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
