; after call-main, language albs-exiting, source albs, format 1
(program
  (declare-global n int)
  (set-global n 1)

  (function bump ((step.1 int)) int
    (block
      (let (n.1 int) (int+ (global n) step.1))
      (rtn n.1)))

  (do (apply (global print/int) (apply (global bump) 2)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
