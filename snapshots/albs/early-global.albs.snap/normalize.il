; after normalize, language normal, source albs, format 1
(program
  (global limit int)
  (global limit/ready bool mutable)

  (function peek ((really.1 bool)) int
    (if really.1
      (block
        (let (limit/ready.1 bool) (global limit/ready))
        (check limit/ready.1 (fail @3:5 ("limit has no value yet, but peek reads " "it")))
        (global limit))
      0))

  (function program-start () int
    (block
      (do (set-global limit/ready false))
      (let (result.1 int) (call peek false))
      (do (call print/int result.1))
      (do (set-global limit 3))
      (do (set-global limit/ready true))
      (let (result.2 int) (call peek true))
      (do (call print/int result.2))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
