; after normalize, language normal, source albs, format 1
(program
  (function program-start () int
    (block
      (let (list.1 (list byte)) (read-text))
      (let (length.1 int) (list-length list.1))
      (let (converted.1 flt) (int->flt length.1))
      (let (product.1 flt) (flt* converted.1 1.5f))
      (do (call print/flt product.1))
      0))

  ; library code
  (function print/flt ((value.1 flt)) (unit)
    (block
      (do (write-flt value.1))
      (write-byte 10b))))
