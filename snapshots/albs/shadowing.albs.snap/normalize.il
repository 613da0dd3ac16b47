; after normalize, language normal, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (block
      (let (n.1 int) (global n))
      (let (n.2 int) (int+ n.1 step.1))
      n.2))

  (function program-start () int
    (block
      (do (set-global n 1))
      (let (result.1 int) (call bump 2))
      (do (call print/int result.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
