; after infer, language albs-typed, source albs, format 1
(program
  (declare-global both (list (fn (int int) int)))
  (set-global both
    (list-of (fn (int int) int)
      (lambda ((a.1 int) (b.1 int)) int
        (block
          (rtn (+ int a.1 b.1))))
      (lambda ((a.2 int) (b.2 int)) int
        (block
          (rtn (* int a.2 b.2))))))
  (do
    (print int
      (leftReduce int
        (lambda ((a.3 int) (b.3 int)) int
          (block
            (rtn (- int a.3 b.3)))) (call (global both) 3 4) @3:7))))
