; after remove-statements, language core, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (block
      (let (n.1 int) (int+ (global n) step.1))
      n.1))

  (function program-start () int
    (block
      (do (set-global n 1))
      (do (call print/int (call bump 2)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
