; after call-main, language albs-exiting, source albs, format 1
(program
  (do (apply (global print/int) (apply (global peek) false)))
  (declare-global limit int @3:5)
  (set-global limit 3)
  (do (apply (global print/int) (apply (global peek) true)))

  (function peek ((really.1 bln)) int
    (block
      (if really.1
        (block
          (rtn (guarded-global limit (fail @3:5 ("limit has no value yet, but peek reads " "it")))))
        (block))
      (rtn 0)))

  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
