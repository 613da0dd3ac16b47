; after reuse-values, language normal, source albs, format 1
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
          (let (equal.2 bool) (int= difference.1 0))
          (let (result.1 int)
            (if equal.2
              (block
                (let (length.2 int) (list-length left.1))
                (let (unequal.2 bool) (int!= length.2 0))
                (check unequal.2 (fail @3:21 "head of an empty list"))
                (list-get left.1 0))
              (block
                (let (left.2 (list int)) (list-push-front left.1 1))
                (let (right.2 (list int)) (list-push-front left.1 2))
                (let (difference.2 int) (int- difference.1 1))
                (let (result.2 int) (call paths difference.2 left.2))
                (let (result.3 int) (call paths difference.2 right.2))
                (int+ result.2 result.3))))
          (let (result.4 int)
            (if equal.2
              (block
                (let (length.3 int) (list-length right.1))
                (let (unequal.3 bool) (int!= length.3 0))
                (check unequal.3 (fail @3:21 "head of an empty list"))
                (list-get right.1 0))
              (block
                (let (left.3 (list int)) (list-push-front right.1 1))
                (let (right.3 (list int)) (list-push-front right.1 2))
                (let (difference.3 int) (int- difference.1 1))
                (let (result.5 int) (call paths difference.3 left.3))
                (let (result.6 int) (call paths difference.3 right.3))
                (int+ result.5 result.6))))
          (int+ result.1 result.4)))))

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
