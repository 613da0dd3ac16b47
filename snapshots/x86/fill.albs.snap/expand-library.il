; after expand-library, language albs-expanded, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (block
      (if (int= n.1 0)
        (block
          (rtn xs.1))
        (block))
      (rtn (apply (global fill) (int- n.1 1) (list-push-back xs.1 n.1)))))

  (do (apply (global print/int) (list-length (apply (global fill) 3 (list-of int)))))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
