; after normalize, language normal, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 a.1
        (block
          (do (call print/int n.1))
          (let (difference.1 int) (int- n.1 1))
          (call swap difference.1 b.1 a.1)))))

  (function program-start () int
    (block
      (let (result.1 int) (call swap 1 2 3))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
