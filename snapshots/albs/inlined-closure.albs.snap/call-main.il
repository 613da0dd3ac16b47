; after call-main, language albs-exiting, source albs, format 1
(program
  (function scaler ((factor.1 int)) (fn (int) int)
    (block
      (let (scale.1 (fn (int) int))
        (lambda ((n.1 int)) int
          (block
            (rtn (int* factor.1 n.1)))))
      (rtn scale.1)))

  (function squares ((n.1 int)) int
    (block
      (if (int= n.1 0)
        (block
          (rtn 0))
        (block))
      (rtn (int+ (apply (apply (global scaler) n.1) n.1) (apply (global squares) (int- n.1 1))))))

  (do (apply (global print/int) (apply (global squares) 3)))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
