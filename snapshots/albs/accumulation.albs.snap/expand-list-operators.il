; after expand-list-operators, language albs-scalar-operators, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (if (== int n.1 0)
        (block
          (rtn (list-of int)))
        (block))
      (rtn (list-push-front (apply (global down) (- int n.1 1)) n.1))))

  (do (print int (listLength int (apply (global down) 3)))))
