; after infer, language albs-typed, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (block
      (if (== (list int) xs.1 (list-of int))
        (block
          (rtn 0))
        (block))
      (let (rest.1 (list int)) (tail int xs.1))
      (rtn
        (+ int
          (+ int (head int (+ (list int) (list-of int 1) rest.1) @5:9)
            (head int (+ (list int) (list-of int 2) rest.1) @5:29)) (call (global tries) rest.1)))))

  (do (print int (call (global tries) (list-of int 7 8 9)))))
