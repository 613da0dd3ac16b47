; after uncurry-calls, language albs-uncurried, source albs, format 1
(program
  (function map ((change.1 (fn (int) int)) (items.1 (list int))) (list int)
    (block
      (if (== int (listLength int items.1) 0)
        (block
          (rtn items.1))
        (block))
      (let (first.1 int) (apply change.1 (head int items.1 @4:25)))
      (rtn (+ (list int) (list-of int first.1) (apply (global map) change.1 (tail int items.1))))))

  (function cube ((n.1 int)) int
    (block
      (rtn (* int (* int n.1 n.1) n.1))))

  (do (print int (listGet int (apply (global map) (global cube) (list-of int 1 2 3)) 2 @8:7))))
