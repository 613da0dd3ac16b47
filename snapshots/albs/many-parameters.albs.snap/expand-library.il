; after expand-library, language albs-expanded, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (block
      (if (int= (list-length xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn
        (int+
          (int*
            (int*
              (begin
                (check (int!= (list-length xs.1) 0) (fail @4:9 "head of an empty list"))
                (list-get xs.1 0))
              (begin
                (check (int!= (list-length ys.1) 0) (fail @4:19 "head of an empty list"))
                (list-get ys.1 0)))
            (begin
              (check (int!= (list-length zs.1) 0) (fail @4:29 "head of an empty list"))
              (list-get zs.1 0)))
          (apply (global dot) (list-drop xs.1 (bool->int (int!= (list-length xs.1) 0)))
            (list-drop ys.1 (bool->int (int!= (list-length ys.1) 0)))
            (list-drop zs.1 (bool->int (int!= (list-length zs.1) 0))))))))

  (do
    (apply (global print/int)
      (apply (global dot) (list-of int 1 2) (list-of int 3 4) (list-of int 5 6))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
