; after parse, language albs-syntax, source albs, format 1
(program
  (define map ((param change (fn (int) int)) (param items (list int))) (list int)
    (block
      (if (== (call (builtin listLength) items) 0)
        (block
          (rtn items))
        (block))
      (let first int (call change (call (builtin head @4:25) items)))
      (rtn (+ (list first) (call map change (call (builtin tail) items))))))

  (define cube ((param n int)) int
    (block
      (rtn (* (* n n) n))))

  (do (call (builtin print) (call (builtin listGet @8:7) (call map cube (list 1 2 3)) 2))))
