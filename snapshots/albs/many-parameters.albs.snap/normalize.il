; after normalize, language normal, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (block
      (let (length.1 int) (list-length xs.1))
      (let (equal.1 bool) (int= length.1 0))
      (if equal.1 0
        (block
          (let (length.2 int) (list-length xs.1))
          (let (unequal.1 bool) (int!= length.2 0))
          (check unequal.1 (fail @4:9 "head of an empty list"))
          (let (item.1 int) (list-get xs.1 0))
          (let (length.3 int) (list-length ys.1))
          (let (unequal.2 bool) (int!= length.3 0))
          (check unequal.2 (fail @4:19 "head of an empty list"))
          (let (item.2 int) (list-get ys.1 0))
          (let (product.1 int) (int* item.1 item.2))
          (let (length.4 int) (list-length zs.1))
          (let (unequal.3 bool) (int!= length.4 0))
          (check unequal.3 (fail @4:29 "head of an empty list"))
          (let (item.3 int) (list-get zs.1 0))
          (let (product.2 int) (int* product.1 item.3))
          (let (length.5 int) (list-length xs.1))
          (let (unequal.4 bool) (int!= length.5 0))
          (let (converted.1 int) (bool->int unequal.4))
          (let (list.1 (list int)) (list-drop xs.1 converted.1))
          (let (length.6 int) (list-length ys.1))
          (let (unequal.5 bool) (int!= length.6 0))
          (let (converted.2 int) (bool->int unequal.5))
          (let (list.2 (list int)) (list-drop ys.1 converted.2))
          (let (length.7 int) (list-length zs.1))
          (let (unequal.6 bool) (int!= length.7 0))
          (let (converted.3 int) (bool->int unequal.6))
          (let (list.3 (list int)) (list-drop zs.1 converted.3))
          (let (result.1 int) (call dot list.1 list.2 list.3))
          (int+ product.2 result.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 1 2))
      (let (list.2 (list int)) (list int 3 4))
      (let (list.3 (list int)) (list int 5 6))
      (let (result.1 int) (call dot list.1 list.2 list.3))
      (do (call print/int result.1))
      0)))
