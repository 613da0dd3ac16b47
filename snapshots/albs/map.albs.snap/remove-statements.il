; after remove-statements, language core, source albs, format 1
(program
  (function map ((change.1 (fn (int) int)) (items.1 (list int))) (list int)
    (if (int= (list-length items.1) 0)
      items.1
      (block
        (let (first.1 int)
          (apply change.1
            (block
              (check (int!= (list-length items.1) 0) (fail @4:25 "head of an empty list"))
              (list-get items.1 0))))
        (list-push-front
          (call map change.1 (list-drop items.1 (bool->int (int!= (list-length items.1) 0))))
          first.1))))

  (function cube ((n.1 int)) int
    (int* (int* n.1 n.1) n.1))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (do
        (call print/int
          (block
            (let (list.1 (list int)) (call map (function-ref cube) (list int 1 2 3)))
            (let (length.1 int) (list-length list.1))
            (check (bool-and (int>= 2 0) (int< 2 length.1))
              (fail @8:7 ("index {} is out of range for a list of " "length {}") 2 length.1))
            (list-get list.1 2))))
      0)))
