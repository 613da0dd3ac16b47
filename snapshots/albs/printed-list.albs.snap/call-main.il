; after call-main, language albs-exiting, source albs, format 1
(program
  (do (apply (global print/<int>) (list-of int 1 2)))
  (exit 0)

  ; library code
  (function write-from/<int> ((xs.1 (list int)) (i.1 int)) void
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn (write-byte ']')))
        (block))
      (if (int> i.1 0)
        (block
          (do (write-byte ',')))
        (block))
      (do (write-int (list-get xs.1 i.1)))
      (rtn (apply (global write-from/<int>) xs.1 (int+ i.1 1)))))

  (function print/<int> ((value.1 (list int))) void
    (block
      (do
        (begin
          (do (write-byte '['))
          (apply (global write-from/<int>) value.1 0)))
      (rtn (write-byte '\x0a')))))
