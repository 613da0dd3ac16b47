; after loop-self-calls, language fused, source albs, format 1
(program
  (function swap ((n.1 int) (a.1 int) (b.1 int)) int
    (join (jump loop.1 n.1 a.1 b.1)
      (point loop.1 ((n.2 int) (a.2 int) (b.2 int))
        (block
          (let (equal.1 bool) (int= n.2 0))
          (if equal.1 a.2
            (block
              (do (call print/int n.2))
              (let (difference.1 int) (int- n.2 1))
              (jump loop.1 difference.1 b.2 a.2)))))))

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
