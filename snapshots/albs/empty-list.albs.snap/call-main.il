; after call-main, language albs-exiting, source albs, format 1
(program
  (let (none.1 (list flt)) (list-of flt))
  (do (apply (global print/int) (list-length none.1)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
