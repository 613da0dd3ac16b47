; after remove-statements, language core, source albs, format 1
(program
  (function program-start () int
    (block
      (do (call print/flt (flt* (int->flt (list-length (read-text))) 1.5f)))
      0))

  ; library code
  (function print/flt ((value.1 flt)) (unit)
    (block
      (do (write-flt value.1))
      (write-byte 10b))))
