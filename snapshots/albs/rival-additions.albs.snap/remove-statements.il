; after remove-statements, language core, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (if (int= n.1 0)
      (block
        (check (int!= (list-length path.1) 0) (fail @3:21 "head of an empty list"))
        (list-get path.1 0))
      (block
        (let (left.1 (list int)) (list-push-front path.1 1))
        (let (right.1 (list int)) (list-push-front path.1 2))
        (int+ (call paths (int- n.1 1) left.1) (call paths (int- n.1 1) right.1)))))

  (function program-start () int
    (block
      (do (call print/int (call paths 3 (list int))))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
