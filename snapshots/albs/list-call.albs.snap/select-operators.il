; after select-operators, language albs-selected, source albs, format 1
(program
  (let (both.1 (list (fn (int int) int)))
    (list-of (fn (int int) int)
      (lambda ((a.1 int) (b.1 int)) int
        (block
          (rtn (int+ a.1 b.1))))
      (lambda ((a.2 int) (b.2 int)) int
        (block
          (rtn (int* a.2 b.2))))))
  (do
    (print int
      (leftReduce int
        (lambda ((a.3 int) (b.3 int)) int
          (block
            (rtn (int- a.3 b.3)))) (apply-each both.1 3 4) @3:7))))
