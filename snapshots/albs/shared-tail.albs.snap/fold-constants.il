; after fold-constants, language normal, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (block
      (let (length.1 int) (list-length xs.1))
      (let (equal.1 bool) (int= length.1 0))
      (if equal.1 0
        (block
          (let (rest.1 (list int)) (list-drop xs.1 1))
          (let (list.1 (list int)) (list-push-front rest.1 1))
          (let (length.2 int) (list-length list.1))
          (let (unequal.1 bool) (int!= length.2 0))
          (check unequal.1 (fail @5:9 "head of an empty list"))
          (let (item.1 int) (list-get list.1 0))
          (let (list.2 (list int)) (list-push-front rest.1 2))
          (let (length.3 int) (list-length list.2))
          (let (unequal.2 bool) (int!= length.3 0))
          (check unequal.2 (fail @5:29 "head of an empty list"))
          (let (item.2 int) (list-get list.2 0))
          (let (sum.1 int) (int+ item.1 item.2))
          (let (result.1 int) (call tries rest.1))
          (int+ sum.1 result.1)))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 7 8 9))
      (let (result.1 int) (call tries list.1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
