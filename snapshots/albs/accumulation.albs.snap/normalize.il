; after normalize, language normal, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1
        (list int)
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (result.1 (list int)) (call down difference.1))
          (list-push-front result.1 n.1)))))

  (function program-start () int
    (block
      (let (result.1 (list int)) (call down 3))
      (let (length.1 int) (list-length result.1))
      (do (call print/int length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
