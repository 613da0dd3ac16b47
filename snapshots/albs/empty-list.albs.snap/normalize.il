; after normalize, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (none.1 (list flt)) (list flt))
      (let (length.1 int) (list-length none.1))
      (do (call print/int length.1))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
