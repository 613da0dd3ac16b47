; after expand-casts, language albs-converted, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (block
      (if (int= n.1 0)
        (block
          (rtn (listLength (list int) (list-of (list int) (tail int stack.1)))))
        (block))
      (rtn
        (int+
          (int+ (apply (global count) (int- n.1 1) (list-push-front stack.1 1))
            (apply (global count) (int- n.1 1) (list-push-front stack.1 2)))
          (head int stack.1 @4:69)))))

  (function rest ((stack.1 (list int))) (list (list int))
    (block
      (rtn (list-of (list int) (tail int stack.1)))))

  (do
    (print int
      (int+ (apply (global count) 2 (list-of int 5))
        (listLength int
          (head (list int)
            (apply (global rest) (apply (global cast/<chr>/<int>) (input chr) 0 (list-of int)))
            @7:33)))))

  ; library code
  (function cast/<chr>/<int> ((xs.1 (list chr)) (i.1 int) (done.1 (list int))) (list int)
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn done.1))
        (block))
      (rtn
        (apply (global cast/<chr>/<int>) xs.1 (int+ i.1 1)
          (list-push-back done.1 (byte->int (list-get xs.1 i.1))))))))
