; after infer, language albs-typed, source albs, format 1
(program
  (function dot ((xs.1 (list int)) (ys.1 (list int)) (zs.1 (list int))) int
    (block
      (if (== (list int) xs.1 (list-of int))
        (block
          (rtn 0))
        (block))
      (rtn
        (+ int (* int (* int (head int xs.1 @4:9) (head int ys.1 @4:19)) (head int zs.1 @4:29))
          (call (global dot) (tail int xs.1) (tail int ys.1) (tail int zs.1))))))

  (do (print int (call (global dot) (list-of int 1 2) (list-of int 3 4) (list-of int 5 6)))))
