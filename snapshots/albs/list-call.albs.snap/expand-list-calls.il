; after expand-list-calls, language albs-single-calls, source albs, format 1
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
            (rtn (int- a.3 b.3))))
        (apply (global call-each/<{int,int:int}>) both.1 3 4 0 (list-of int)) @3:7)))

  (function call-each/<{int,int:int}>
    ((fs.1 (list (fn (int int) int))) (arg.1 int) (arg.2 int) (i.1 int) (results.1 (list int)))
    (list int)
    (block
      (if (int>= i.1 (list-length fs.1))
        (block
          (rtn results.1))
        (block))
      (rtn
        (apply (global call-each/<{int,int:int}>) fs.1 arg.1 arg.2 (int+ i.1 1)
          (list-push-back results.1 (apply (list-get fs.1 i.1) arg.1 arg.2)))))))
