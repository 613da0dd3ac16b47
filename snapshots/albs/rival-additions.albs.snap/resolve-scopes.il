; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function paths ((n.1 int) (path.1 (list int))) int
    (block
      (if (== n.1 0)
        (block
          (rtn (call (builtin head @3:21) path.1)))
        (block))
      (let (left.1 (list int)) (+ (list 1) path.1))
      (let (right.1 (list int)) (+ (list 2) path.1))
      (rtn (+ (call (global paths) (- n.1 1) left.1) (call (global paths) (- n.1 1) right.1)))))

  (do (call (builtin print) (call (global paths) 3 (list)))))
