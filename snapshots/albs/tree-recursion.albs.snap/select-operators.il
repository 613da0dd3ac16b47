; after select-operators, language albs-selected, source albs, format 1
(program
  (function stairs ((n.1 int)) int
    (block
      (if (int< n.1 2)
        (block
          (rtn 1))
        (block))
      (rtn (int+ (apply (global stairs) (int- n.1 1)) (apply (global stairs) (int- n.1 2))))))

  (do (print int (apply (global stairs) 5))))
