; after expand-list-operators, language albs-scalar-operators, source albs, format 1
(program
  (function tries ((xs.1 (list int))) int
    (block
      (if (int= (list-length xs.1) 0)
        (block
          (rtn 0))
        (block))
      (let (rest.1 (list int)) (tail int xs.1))
      (rtn
        (+ int
          (+ int (head int (list-push-front rest.1 1) @5:9)
            (head int (list-push-front rest.1 2) @5:29)) (apply (global tries) rest.1)))))

  (do (print int (apply (global tries) (list-of int 7 8 9)))))
