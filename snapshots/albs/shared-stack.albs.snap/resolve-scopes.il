; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function count ((n.1 int) (stack.1 (list int))) int
    (block
      (if (== n.1 0)
        (block
          (rtn (call (builtin listLength) (list (call (builtin tail) stack.1)))))
        (block))
      (rtn
        (+
          (+ (call (global count) (- n.1 1) (+ (list 1) stack.1))
            (call (global count) (- n.1 1) (+ (list 2) stack.1)))
          (call (builtin head @4:69) stack.1)))))

  (function rest ((stack.1 (list int))) (list (list int))
    (block
      (rtn (list (call (builtin tail) stack.1)))))

  (do
    (call (builtin print)
      (+ (call (global count) 2 (list 5))
        (call (builtin listLength)
          (call (builtin head @7:33) (call (global rest) (cast (list int) (builtin input) @7:45)))))
      )))
