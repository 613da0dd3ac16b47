; after call-main, language albs-exiting, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (block
      (if (int= n.1 0)
        (block
          (rtn
            (begin
              (check (int!= (list-length path.1) 0) (fail @3:21 "head of an empty list"))
              (list-get path.1 0))))
        (block))
      (let (left.1 (list int)) (list-push-front path.1 1))
      (let (right.1 (list int)) (list-push-front path.1 2))
      (rtn
        (int+ (apply (global paths) (int- n.1 1) left.1) (apply (global paths) (int- n.1 1) right.1)
          ))))

  (do (apply (global print/int) (apply (global paths) 3 (list-of int))))
  (exit 0)

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
