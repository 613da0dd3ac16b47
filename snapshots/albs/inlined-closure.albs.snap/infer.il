; after infer, language albs-typed, source albs, format 1
(program
  (function scaler ((factor.1 int)) (fn (int) int)
    (block
      (declare (scale.1 (fn (int) int)))
      (define scale.1
        (lambda ((n.1 int)) int
          (block
            (rtn (* int factor.1 n.1)))))
      (rtn scale.1)))

  (function squares ((n.1 int)) int
    (block
      (if (== int n.1 0)
        (block
          (rtn 0))
        (block))
      (rtn (+ int (call (global scaler) n.1 n.1) (call (global squares) (- int n.1 1))))))

  (do (print int (call (global squares) 3))))
