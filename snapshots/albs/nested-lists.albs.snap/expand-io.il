; after expand-io, language albs-streams, source albs, format 1
(program
  (do
    (apply (global print/<<<chr>>>)
      (list-of (list (list chr)) (list-of (list chr) (list-of chr 'a') (list-of chr 'b'))
        (list-of (list chr)))))

  (function write-from/<<chr>> ((xs.1 (list (list chr))) (i.1 int)) void
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn (write-byte ']')))
        (block))
      (if (int> i.1 0)
        (block
          (do (write-byte ',')))
        (block))
      (do (write-text (list-get xs.1 i.1)))
      (rtn (apply (global write-from/<<chr>>) xs.1 (int+ i.1 1)))))

  (function write-from/<<<chr>>> ((xs.1 (list (list (list chr)))) (i.1 int)) void
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn (write-byte ']')))
        (block))
      (if (int> i.1 0)
        (block
          (do (write-byte ',')))
        (block))
      (do
        (begin
          (do (write-byte '['))
          (apply (global write-from/<<chr>>) (list-get xs.1 i.1) 0)))
      (rtn (apply (global write-from/<<<chr>>>) xs.1 (int+ i.1 1)))))

  (function print/<<<chr>>> ((value.1 (list (list (list chr))))) void
    (block
      (do
        (begin
          (do (write-byte '['))
          (apply (global write-from/<<<chr>>>) value.1 0)))
      (rtn (write-byte '\x0a')))))
