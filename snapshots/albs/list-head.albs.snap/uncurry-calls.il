; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function first ((xs.1 (list int))) int
    (block
      (if (== int (listLength int xs.1) 0)
        (block
          (rtn 0))
        (block))
      (rtn (head int xs.1 @4:9))))

  (do (print int (apply (global first) (list-of int 7)))))
