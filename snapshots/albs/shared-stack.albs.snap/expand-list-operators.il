; after expand-list-operators, language albs-scalar-operators, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (block
      (if (== int n.1 0)
        (block
          (rtn (listLength (list int) (list-of (list int) (tail int stack.1)))))
        (block))
      (rtn
        (+ int
          (+ int (apply (global count) (- int n.1 1) (list-push-front stack.1 1))
            (apply (global count) (- int n.1 1) (list-push-front stack.1 2)))
          (head int stack.1 @4:69)))))

  (function rest ((stack.1 (list int))) (list (list int))
    (block
      (rtn (list-of (list int) (tail int stack.1)))))

  (do
    (print int
      (+ int (apply (global count) 2 (list-of int 5))
        (listLength int
          (head (list int) (apply (global rest) (convert (list chr) (list int) (input chr))) @7:33))
        ))))
