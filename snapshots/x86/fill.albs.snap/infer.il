; after infer, language albs-typed, source albs, format 1
(program
  (function fill ((n.1 int) (xs.1 (list int))) (list int)
    (block
      (if (== int n.1 0)
        (block
          (rtn xs.1))
        (block))
      (rtn (call (global fill) (- int n.1 1) (listAdd int n.1 xs.1)))))

  (do (print int (listLength int (call (global fill) 3 (list-of int))))))
