; after delay-additions, language normal, source albs, format 1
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
          1)
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (equal.2 bool) (int= difference.1 0))
          (let (list.3 (list int)) (list-push-front stack.1 1))
          (let (result.1 int)
            (if equal.2
              (block
                (let (length.2 int) (list-length list.3))
                (let (unequal.2 bool) (int!= length.2 0))
                (let (converted.2 int) (bool->int unequal.2))
                (let (list.4 (list int)) (list-drop list.3 converted.2))
                (let (list.5 (list (list int))) (list (list int) list.4))
                1)
              (block
                (let (difference.2 int) (int- difference.1 1))
                (let (list.6 (list int)) (list-push-front list.3 1))
                (let (result.2 int) (call count difference.2 list.6))
                (let (list.7 (list int)) (list-push-front list.3 2))
                (let (result.3 int) (call count difference.2 list.7))
                (let (sum.1 int) (int+ result.2 result.3))
                (let (length.3 int) (list-length list.3))
                (let (unequal.3 bool) (int!= length.3 0))
                (check unequal.3 (fail @4:69 "head of an empty list"))
                (let (item.1 int) (list-get list.3 0))
                (int+ sum.1 item.1))))
          (let (list.8 (list int)) (list-push-front stack.1 2))
          (let (result.4 int)
            (if equal.2
              (block
                (let (length.4 int) (list-length list.8))
                (let (unequal.4 bool) (int!= length.4 0))
                (let (converted.3 int) (bool->int unequal.4))
                (let (list.9 (list int)) (list-drop list.8 converted.3))
                (let (list.10 (list (list int))) (list (list int) list.9))
                1)
              (block
                (let (difference.3 int) (int- difference.1 1))
                (let (list.11 (list int)) (list-push-front list.8 1))
                (let (result.5 int) (call count difference.3 list.11))
                (let (list.12 (list int)) (list-push-front list.8 2))
                (let (result.6 int) (call count difference.3 list.12))
                (let (sum.2 int) (int+ result.5 result.6))
                (let (length.5 int) (list-length list.8))
                (let (unequal.5 bool) (int!= length.5 0))
                (check unequal.5 (fail @4:69 "head of an empty list"))
                (let (item.2 int) (list-get list.8 0))
                (int+ sum.2 item.2))))
          (let (sum.3 int) (int+ result.1 result.4))
          (let (length.6 int) (list-length stack.1))
          (let (unequal.6 bool) (int!= length.6 0))
          (check unequal.6 (fail @4:69 "head of an empty list"))
          (let (item.3 int) (list-get stack.1 0))
          (int+ sum.3 item.3)))))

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
