; after call-main, language albs-exiting, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (rtn
        (begin
          (check (int!= people.1 0) (fail @2:37 "division by zero: {} / 0" 60))
          (int/ 60 people.1)))))

  (do (apply (global print/int) (apply (global share) 4)))
  (do (apply (global print/int) (apply (global share) 0)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
