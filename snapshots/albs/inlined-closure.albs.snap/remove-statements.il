; after remove-statements, language core, source albs, format 1
(program
  (function scaler ((factor.1 int)) (fn (int) int)
    (block
      (let (scale.1 (fn (int) int)) (lambda ((n.1 int)) int (int* factor.1 n.1)))
      scale.1))

  (function squares ((n.1 int)) int
    (if (int= n.1 0) 0 (int+ (apply (call scaler n.1) n.1) (call squares (int- n.1 1)))))

  (function program-start () int
    (block
      (do (call print/int (call squares 3)))
      0))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
