; after accumulate-lists, language normal, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (let (done.1 (list int)) (list int))
      (call down/onto n.1 done.1 0)))

  (function down/onto ((n.1 int) (done.1 (list int)) (depth.1 int)) (list int)
    (block
      (let (equal.1 bool) (int= n.1 0))
      (if equal.1 done.1
        (block
          (let (difference.1 int) (int- n.1 1))
          (let (shallow.1 bool) (int< depth.1 67108864))
          (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
          (let (done.2 (list int)) (list-push-back done.1 n.1))
          (let (depth.2 int) (int+ depth.1 1))
          (call down/onto difference.1 done.2 depth.2)))))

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
