; after parse, language albs-syntax, source albs, format 1
(program
  (define paths ((param n int) (param path (list int))) int
    (block
      (if (== n 0)
        (block
          (rtn (call (builtin head @3:21) path)))
        (block))
      (let left (list int) (+ (list 1) path))
      (let right (list int) (+ (list 2) path))
      (rtn (+ (call paths (- n 1) left) (call paths (- n 1) right)))))

  (do (call (builtin print) (call paths 3 (list)))))
