; after fold-constants, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (none.1 (list flt)) (list flt))
      (do (call print/int 0))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
