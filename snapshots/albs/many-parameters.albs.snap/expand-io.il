; after expand-io, language albs-streams, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (block
      (if (int= (list-length xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn
        (int+ (int* (int* (head int xs.1 @4:9) (head int ys.1 @4:19)) (head int zs.1 @4:29))
          (apply (global dot) (tail int xs.1) (tail int ys.1) (tail int zs.1))))))

  (do
    (apply (global print/int)
      (apply (global dot) (list-of int 1 2) (list-of int 3 4) (list-of int 5 6))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
