; after call-main, language albs-exiting, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (block
      (if (int= n.1 0)
        (block
          (rtn a.1))
        (block))
      (do (apply (global print/int) n.1))
      (rtn (apply (global swap) (int- n.1 1) b.1 a.1))))

  (do (apply (global print/int) (apply (global swap) 1 2 3)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
