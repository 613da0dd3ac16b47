; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function map ((change.1 (fn (int) int)) (items.1 (list int))) (list int)
    (block
      (if (== (call (builtin listLength) items.1) 0)
        (block
          (rtn items.1))
        (block))
      (let (first.1 int) (call change.1 (call (builtin head @4:25) items.1)))
      (rtn (+ (list first.1) (call (global map) change.1 (call (builtin tail) items.1))))))

  (function cube ((n.1 int)) int
    (block
      (rtn (* (* n.1 n.1) n.1))))

  (do
    (call (builtin print)
      (call (builtin listGet @8:7) (call (global map) (global cube) (list 1 2 3)) 2))))
