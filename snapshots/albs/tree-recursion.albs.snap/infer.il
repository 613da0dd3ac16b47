; after infer, language albs-typed, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (if (< int n.1 2)
        (block
          (rtn 1))
        (block))
      (rtn (+ int (call (global stairs) (- int n.1 1)) (call (global stairs) (- int n.1 2))))))

  (do (print int (call (global stairs) 5))))
