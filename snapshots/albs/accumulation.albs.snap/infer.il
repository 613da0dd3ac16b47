; after infer, language albs-typed, source albs, format 1
(program
  (function down ((n.1 int)) (list int)
    (block
      (if (== int n.1 0)
        (block
          (rtn (list-of int)))
        (block))
      (rtn (+ (list int) (list-of int n.1) (call (global down) (- int n.1 1))))))

  (do (print int (listLength int (call (global down) 3)))))
