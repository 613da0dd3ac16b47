; after remove-statements, language core, source albs, format 1
(program
  (function share ((people.1 int)) int
    (block
      (check (int!= people.1 0) (fail @2:37 "division by zero: {} / 0" 60))
      (int/ 60 people.1)))

  (function program-start () int
    (block
      (do (call print/int (call share 4)))
      (do (call print/int (call share 0)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
