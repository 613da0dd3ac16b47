; after flatten-lists, language buffers, source albs, format 1
(program
  (global n int)

  (function bump ((step.1 int)) int
    (int+ 1 step.1))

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
