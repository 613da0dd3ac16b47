; after group-functions, language albs-grouped, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (let (add.1 (fn (int) int))
        (lambda ((n.1 int)) int
          (block
            (rtn (+ int n.1 step.1)))))
      (rtn add.1)))

  (do (print int (apply (apply (global adder) 1) 5))))
