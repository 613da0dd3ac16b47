; after call-main, language albs-exiting, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (block
      (if (int= (list-length xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn
        (begin
          (check (int!= (list-length xs.1) 0) (fail @4:9 "head of an empty list"))
          (list-get xs.1 0)))))

  (do (apply (global print/int) (apply (global first) (list-of int 7))))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
