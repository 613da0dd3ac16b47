; after remove-dead-code, language normal, source albs, format 1
(program
  (function squares ((n.1 int)) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 0
        (block
          (let (result.1 int) (int* n.1 n.1))
          (let (difference.1 int) (int- n.1 1))
          (let (result.2 int) (call squares difference.1))
          (int+ result.1 result.2)))))

  (function program-start () int
    (block
      (let (result.1 int) (call squares 3))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
