; after call-main, language albs-exiting, source albs, format 1
(program
  (function ends ((a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int) (f.1 int) (g.1 int)) int
    (block
      (rtn (int+ a.1 g.1))))

  (do (apply (global print/int) (apply (global ends) 1 2 3 4 5 6 7)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
