; after call-main, language albs-exiting, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (if (int= n.1 0)
        (block
          (rtn (list-of int)))
        (block))
      (rtn (list-push-front (apply (global down) (int- n.1 1)) n.1))))

  (do (apply (global print/int) (list-length (apply (global down) 3))))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
