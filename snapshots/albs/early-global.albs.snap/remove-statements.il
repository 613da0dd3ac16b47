; after remove-statements, language core, source albs, format 1
(program
  (global limit int)
  (global limit/ready bool mutable)

  (function peek ((really.1 bool)) int
    (if really.1
      (block
        (check (global limit/ready) (fail @3:5 ("limit has no value yet, but peek reads " "it")))
        (global limit))
      0))

  (function program-start () int
    (block
      (do (set-global limit/ready false))
      (do (call print/int (call peek false)))
      (do (set-global limit 3))
      (do (set-global limit/ready true))
      (do (call print/int (call peek true)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
