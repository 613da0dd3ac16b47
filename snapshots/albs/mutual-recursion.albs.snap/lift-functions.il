; after lift-functions, language lifted, source albs, format 1
(program
  (function isEven/even ((k.1 int)) bool
    (if (int= k.1 0) true (call isEven/odd (int- k.1 1))))

  (function isEven/odd ((k.1 int)) bool
    (if (int!= k.1 0) (call isEven/even (int- k.1 1)) false))

  (function isEven ((n.1 int)) bool
    (call isEven/even n.1))

  (function program-start () int
    (block
      (do (call print/bln (call isEven 7)))
      0))

  ; library code
  (function print/bln ((value.1 bool)) (unit)
    (block
      (do (if value.1 (write-text (text "true")) (write-text (text "false"))))
      (write-byte 10b))))
