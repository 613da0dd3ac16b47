; after parse, language albs-syntax, source albs, format 1
(program
  (define count ((param n int) (param stack (list int))) int
    (block
      (if (== n 0)
        (block
          (rtn (call (builtin listLength) (list (call (builtin tail) stack)))))
        (block))
      (rtn
        (+ (+ (call count (- n 1) (+ (list 1) stack)) (call count (- n 1) (+ (list 2) stack)))
          (call (builtin head @4:69) stack)))))

  (define rest ((param stack (list int))) (list (list int))
    (block
      (rtn (list (call (builtin tail) stack)))))

  (do
    (call (builtin print)
      (+ (call count 2 (list 5))
        (call (builtin listLength)
          (call (builtin head @7:33) (call rest (cast (list int) (builtin input) @7:45))))))))
