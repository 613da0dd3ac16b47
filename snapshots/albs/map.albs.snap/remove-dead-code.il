; after remove-dead-code, language normal, source albs, format 1
(program
  (function cube ((n.1 int)) int
    (block
      (let (product.1 int) (int* n.1 n.1))
      (int* product.1 n.1)))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start/lambda ((n.1 int)) int
    (call cube n.1))

  (function map<program-start/lambda> ((items.1 (list int))) (list int)
    (block
      (let (length.1 int) (list-length items.1))
      (let (equal.1 bool) (int= length.1 0))
      (if equal.1 items.1
        (block
          (let (length.2 int) (list-length items.1))
          (let (unequal.1 bool) (int!= length.2 0))
          (check unequal.1 (fail @4:25 "head of an empty list"))
          (let (item.1 int) (list-get items.1 0))
          (let (first.1 int) (call program-start/lambda item.1))
          (let (length.3 int) (list-length items.1))
          (let (unequal.2 bool) (int!= length.3 0))
          (let (converted.1 int) (bool->int unequal.2))
          (let (list.1 (list int)) (list-drop items.1 converted.1))
          (let (result.1 (list int)) (call map<program-start/lambda> list.1))
          (list-push-front result.1 first.1)))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 1 2 3))
      (let (list.2 (list int)) (call map<program-start/lambda> list.1))
      (let (length.1 int) (list-length list.2))
      (let (at-least.1 bool) (int>= 2 0))
      (let (less.1 bool) (int< 2 length.1))
      (let (both.1 bool) (bool-and at-least.1 less.1))
      (check both.1 (fail @8:7 ("index {} is out of range for a list of " "length {}") 2 length.1))
      (let (item.1 int) (list-get list.2 2))
      (do (call print/int item.1))
      0)))
