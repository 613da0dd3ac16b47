; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function total ((measure.1 (fn ((list int)) int)) (n.1 int)) int
    (block
      (if (== n.1 0)
        (block
          (rtn 0))
        (block))
      (rtn (+ (call measure.1 (list n.1 n.1)) (call (global total) measure.1 (- n.1 1))))))

  (function size ((xs.1 (list int))) int
    (block
      (rtn (call (builtin listLength) xs.1))))

  (do (call (builtin print) (call (global total) (global size) 3))))
