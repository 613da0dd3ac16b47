; after expand-library, language albs-expanded, source albs, format 1
(program
  (function total ((measure.1 (fn ((list int)) int)) (n.1 int)) int
    (block
      (if (int= n.1 0)
        (block
          (rtn 0))
        (block))
      (rtn
        (int+ (apply measure.1 (list-of int n.1 n.1)) (apply (global total) measure.1 (int- n.1 1)))
        )))

  (function size ((xs.1 (list int))) int
    (block
      (rtn (list-length xs.1))))

  (do (apply (global print/int) (apply (global total) (global size) 3)))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
