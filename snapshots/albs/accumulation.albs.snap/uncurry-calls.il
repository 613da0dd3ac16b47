; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (if (== int n.1 0)
        (block
          (rtn (list-of int)))
        (block))
      (rtn (+ (list int) (list-of int n.1) (apply (global down) (- int n.1 1))))))

  (do (print int (listLength int (apply (global down) 3)))))
