; after reuse-values, language normal, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (block
      (let (length.1 int) (list-length xs.1))
      (let (equal.1 bool) (int= length.1 0))
      (if equal.1 0
        (block
          (check true (fail @4:9 "head of an empty list"))
          (list-get xs.1 0)))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int 7))
      (let (result.1 int) (call first list.1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
