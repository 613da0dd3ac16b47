; after expand-io, language albs-streams, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (block
      (if (int= (listLength int xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn (head int xs.1 @4:9))))

  (do (apply (global print/int) (apply (global first) (list-of int 7))))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
