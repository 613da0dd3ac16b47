; after call-main, language albs-exiting, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (let (add.1 (fn (int) int))
        (lambda ((n.1 int)) int
          (block
            (rtn (int+ n.1 step.1)))))
      (rtn add.1)))

  (do (apply (global print/int) (apply (apply (global adder) 1) 5)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
