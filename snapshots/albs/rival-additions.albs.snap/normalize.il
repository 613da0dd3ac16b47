; after normalize, language normal, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (block
          (let (length.1 int) (list-length path.1))
          (let (unequal.1 bool) (int!= length.1 0))
          (check unequal.1 (fail @3:21 "head of an empty list"))
          (list-get path.1 0))
        (block
          (let (left.1 (list int)) (list-push-front path.1 1))
          (let (right.1 (list int)) (list-push-front path.1 2))
          (let (difference.1 int) (int- n.1 1))
          (let (result.1 int) (call paths difference.1 left.1))
          (let (difference.2 int) (int- n.1 1))
          (let (result.2 int) (call paths difference.2 right.1))
          (int+ result.1 result.2)))))

  (function program-start () int
    (block
      (let (list.1 (list int)) (list int))
      (let (result.1 int) (call paths 3 list.1))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
