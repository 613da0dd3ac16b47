; after remove-statements, language core, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (if (int= (list-length xs.1) 0)
      0
      (block
        (check (int!= (list-length xs.1) 0) (fail @4:9 "head of an empty list"))
        (list-get xs.1 0))))

  (function program-start () int
    (block
      (do (call print/int (call first (list int 7))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
