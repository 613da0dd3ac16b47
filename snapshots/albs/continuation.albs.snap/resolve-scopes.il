; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function sum ((n.1 int) (then.1 (fn (int) int))) int
    (block
      (declare (next.1 (fn (int) int)))
      (define next.1
        (lambda ((total.1 int)) int
          (block
            (rtn (call then.1 (+ total.1 n.1))))))
      (if (== n.1 0)
        (block
          (rtn (call then.1 0)))
        (block))
      (rtn (call (global sum) (- n.1 1) next.1))))

  (function same ((n.1 int)) int
    (block
      (rtn n.1)))

  (do (call (builtin print) (call (global sum) 4 (global same)))))
