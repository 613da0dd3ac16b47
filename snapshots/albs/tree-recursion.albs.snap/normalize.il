; after normalize, language normal, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (let (less.1 bool) (int< n.1 2))
      (if less.1 1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (result.1 int) (call stairs difference.1))
          (let (difference.2 int) (int- n.1 2))
          (let (result.2 int) (call stairs difference.2))
          (int+ result.1 result.2)))))

  (function program-start () int
    (block
      (let (result.1 int) (call stairs 5))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
