; after call-main, language albs-exiting, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (block
      (if (int= n.1 0)
        (block
          (rtn
            (list-length
              (list-of (list int) (list-drop stack.1 (bool->int (int!= (list-length stack.1) 0))))))
          )
        (block))
      (rtn
        (int+
          (int+ (apply (global count) (int- n.1 1) (list-push-front stack.1 1))
            (apply (global count) (int- n.1 1) (list-push-front stack.1 2)))
          (begin
            (check (int!= (list-length stack.1) 0) (fail @4:69 "head of an empty list"))
            (list-get stack.1 0))))))

  (function rest ((stack.1 (list int))) (list (list int))
    (block
      (rtn (list-of (list int) (list-drop stack.1 (bool->int (int!= (list-length stack.1) 0)))))))

  (do
    (apply (global print/int)
      (int+ (apply (global count) 2 (list-of int 5))
        (list-length
          (begin
            (let (list.1 (list (list int)))
              (apply (global rest) (apply (global cast/<chr>/<int>) (read-text) 0 (list-of int))))
            (check (int!= (list-length list.1) 0) (fail @7:33 "head of an empty list"))
            (list-get list.1 0))))))
  (exit 0)

  ; library code
  (function cast/<chr>/<int> ((xs.1 (list chr)) (i.1 int) (done.1 (list int))) (list int)
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn done.1))
        (block))
      (rtn
        (apply (global cast/<chr>/<int>) xs.1 (int+ i.1 1)
          (list-push-back done.1 (byte->int (list-get xs.1 i.1)))))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
