; after expand-io, language albs-streams, source albs, format 1
(program
  (function isEven ((n.1 int)) bln
    (block
      (letrec
        (recursive (even.1 (fn (int) bln))
          (lambda ((k.1 int)) bln
            (block
              (rtn (choose (int= k.1 0) true (apply odd.1 (int- k.1 1)))))))
        (recursive (odd.1 (fn (int) bln))
          (lambda ((k.2 int)) bln
            (block
              (rtn (choose (int!= k.2 0) (apply even.1 (int- k.2 1)) false))))))
      (rtn (apply even.1 n.1))))

  (do (apply (global print/bln) (apply (global isEven) 7)))

  ; library code
  (function print/bln ((value.1 bln)) void
    (block
      (do
        (choose value.1
          (write-text (list-of chr 't' 'r' 'u' 'e'))
          (write-text (list-of chr 'f' 'a' 'l' 's' 'e'))))
      (rtn (write-byte '\x0a')))))
