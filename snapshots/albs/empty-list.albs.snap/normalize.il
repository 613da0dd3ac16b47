; after normalize, language normal, source albs, format 1
(program
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (none.1 (list flt)) (list flt))
      (let (list.1 (list flt)) (list-push-back none.1 0.5f))
      (let (length.1 int) (list-length list.1))
      (let (list.2 (list int)) (list int))
      (let (length.2 int) (list-length list.2))
      (let (sum.1 int) (int+ length.1 length.2))
      (do (call print/int sum.1))
      0)))
