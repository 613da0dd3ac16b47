; after expand-library, language albs-expanded, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (block
      (if (int= (list-length xs.1) 0)
        (block
          (rtn 0))
        (block))
      (let (rest.1 (list int)) (list-drop xs.1 (bool->int (int!= (list-length xs.1) 0))))
      (rtn
        (int+
          (int+
            (begin
              (let (list.1 (list int)) (list-push-front rest.1 1))
              (check (int!= (list-length list.1) 0) (fail @5:9 "head of an empty list"))
              (list-get list.1 0))
            (begin
              (let (list.2 (list int)) (list-push-front rest.1 2))
              (check (int!= (list-length list.2) 0) (fail @5:29 "head of an empty list"))
              (list-get list.2 0))) (apply (global tries) rest.1)))))

  (do (apply (global print/int) (apply (global tries) (list-of int 7 8 9))))

  ; library code
  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
