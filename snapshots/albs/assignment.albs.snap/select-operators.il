; after select-operators, language albs-selected, source albs, format 1
(program
  (function describe ((n.1 int)) void
    (block
      (declare (sign.1 chr))
      (if (int= n.1 0)
        (block
          (rtn void))
        (if (int< n.1 0)
          (block
            (set sign.1 '-'))
          (block
            (set sign.1 '+'))))
      (do (print chr sign.1))
      (rtn void)))

  (do (apply (global describe) -4)))
