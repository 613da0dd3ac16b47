; after fold-constants, language normal, source albs, format 1
(program
  (function program-start/lambda ((xs.1 (list int))) int
    (list-length xs.1))

  (function total<program-start/lambda> ((n.1 int)) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 0
        (block
          (let (list.1 (list int)) (list int n.1 n.1))
          (let (difference.1 int) (int- n.1 1))
          (let (result.1 int) (call total<program-start/lambda> difference.1))
          (int+ 2 result.1)))))

  (function program-start () int
    (block
      (let (result.1 int) (call total<program-start/lambda> 3))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
