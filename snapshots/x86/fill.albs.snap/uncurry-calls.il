; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (block
      (if (== int n.1 0)
        (block
          (rtn xs.1))
        (block))
      (rtn (apply (global fill) (- int n.1 1) (listAdd int n.1 xs.1)))))

  (do (print int (listLength int (apply (global fill) 3 (list-of int))))))
