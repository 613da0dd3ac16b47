; after normalize, language normal, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 xs.1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (list.1 (list int)) (list-push-back xs.1 n.1))
          (call fill difference.1 list.1)))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int))
      (let (result.1 (list int)) (call fill 3 list.1))
      (let (length.1 int) (list-length result.1))
      (do (call print/int length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
