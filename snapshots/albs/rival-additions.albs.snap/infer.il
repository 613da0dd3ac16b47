; after infer, language albs-typed, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (block
      (if (== int n.1 0)
        (block
          (rtn (head int path.1 @3:21)))
        (block))
      (let (left.1 (list int)) (+ (list int) (list-of int 1) path.1))
      (let (right.1 (list int)) (+ (list int) (list-of int 2) path.1))
      (rtn
        (+ int (call (global paths) (- int n.1 1) left.1)
          (call (global paths) (- int n.1 1) right.1)))))

  (do (print int (call (global paths) 3 (list-of int)))))
