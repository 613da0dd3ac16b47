; after normalize, language normal, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (block
          (let (length.1 int) (list-length stack.1))
          (let (unequal.1 bool) (int!= length.1 0))
          (let (converted.1 int) (bool->int unequal.1))
          (let (list.1 (list int)) (list-drop stack.1 converted.1))
          (let (list.2 (list (list int))) (list (list int) list.1))
          (list-length list.2))
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (list.3 (list int)) (list-push-front stack.1 1))
          (let (result.1 int) (call count difference.1 list.3))
          (let (difference.2 int) (int- n.1 1))
          (let (list.4 (list int)) (list-push-front stack.1 2))
          (let (result.2 int) (call count difference.2 list.4))
          (let (sum.1 int) (int+ result.1 result.2))
          (let (length.2 int) (list-length stack.1))
          (let (unequal.2 bool) (int!= length.2 0))
          (check unequal.2 (fail @4:69 "head of an empty list"))
          (let (item.1 int) (list-get stack.1 0))
          (int+ sum.1 item.1)))))

  (function rest ((stack.1 (list int))) (list (list int))
    (block
      (let (length.1 int) (list-length stack.1))
      (let (unequal.1 bool) (int!= length.1 0))
      (let (converted.1 int) (bool->int unequal.1))
      (let (list.1 (list int)) (list-drop stack.1 converted.1))
      (list (list int) list.1)))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 5))
      (let (result.1 int) (call count 2 list.1))
      (let (list.2 (list byte)) (read-text))
      (let (list.3 (list int)) (list int))
      (let (result.2 (list int)) (call cast/<chr>/<int> list.2 0 list.3))
      (let (list.4 (list (list int))) (call rest result.2))
      (let (length.1 int) (list-length list.4))
      (let (unequal.1 bool) (int!= length.1 0))
      (check unequal.1 (fail @7:33 "head of an empty list"))
      (let (item.1 (list int)) (list-get list.4 0))
      (let (length.2 int) (list-length item.1))
      (let (sum.1 int) (int+ result.1 length.2))
      (do (call print/int sum.1))
      0))

  ; library code
  (function cast/<chr>/<int> ((xs.1 (list byte)) (i.1 int) (done.1 (list int))) (list int)
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1 done.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (item.1 byte) (list-get xs.1 i.1))
          (let (converted.1 int) (byte->int item.1))
          (let (list.1 (list int)) (list-push-back done.1 converted.1))
          (call cast/<chr>/<int> xs.1 sum.1 list.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
