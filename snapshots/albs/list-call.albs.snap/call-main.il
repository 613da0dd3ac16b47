; after call-main, language albs-exiting, source albs, format 1
(program
  (function ring () void
    (block
      (do (apply (global print/int) 1))
      (rtn void)))

  (do (apply (global call-each/<{:void}>) (list-of (fn () void) (global ring) (global ring)) 0))
  (exit 0)

  ; library code
  (function call-each/<{:void}> ((fs.1 (list (fn () void))) (i.1 int)) void
    (block
      (if (int>= i.1 (list-length fs.1))
        (block
          (rtn void))
        (block))
      (if (int>= (int+ i.1 1) (list-length fs.1))
        (block
          (rtn (apply (list-get fs.1 i.1))))
        (block))
      (do (apply (list-get fs.1 i.1)))
      (rtn (apply (global call-each/<{:void}>) fs.1 (int+ i.1 1)))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
