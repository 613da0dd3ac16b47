; after remove-statements, language core, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (if (int= (list-length xs.1) 0)
      0
      (int+
        (int*
          (int*
            (block
              (check (int!= (list-length xs.1) 0) (fail @4:9 "head of an empty list"))
              (list-get xs.1 0))
            (block
              (check (int!= (list-length ys.1) 0) (fail @4:19 "head of an empty list"))
              (list-get ys.1 0)))
          (block
            (check (int!= (list-length zs.1) 0) (fail @4:29 "head of an empty list"))
            (list-get zs.1 0)))
        (call dot (list-drop xs.1 (bool->int (int!= (list-length xs.1) 0)))
          (list-drop ys.1 (bool->int (int!= (list-length ys.1) 0)))
          (list-drop zs.1 (bool->int (int!= (list-length zs.1) 0)))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (do (call print/int (call dot (list int 1 2) (list int 3 4) (list int 5 6))))
      0)))
