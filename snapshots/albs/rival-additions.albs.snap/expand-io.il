; after expand-io, language albs-streams, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (block
      (if (int= n.1 0)
        (block
          (rtn (head int path.1 @3:21)))
        (block))
      (let (left.1 (list int)) (list-push-front path.1 1))
      (let (right.1 (list int)) (list-push-front path.1 2))
      (rtn
        (int+ (apply (global paths) (int- n.1 1) left.1) (apply (global paths) (int- n.1 1) right.1)
          ))))

  (do (apply (global print/int) (apply (global paths) 3 (list-of int))))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
