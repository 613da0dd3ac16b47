; after resolve-scopes, language albs-resolved, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (declare (add.1 (fn (int) int)))
      (define add.1
        (lambda ((n.1 int)) int
          (block
            (rtn (+ n.1 step.1)))))
      (rtn add.1)))

  (do (call (builtin print) (call (global adder) 1 5))))
