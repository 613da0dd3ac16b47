; after remove-statements, language core, source albs, format 1
(program
  (function call-each/<{int,int:int}>
    ((fs.1 (list (fn (int int) int))) (arg.1 int) (arg.2 int) (i.1 int) (results.1 (list int)))
    (list int)
    (if (int>= i.1 (list-length fs.1))
      results.1
      (call call-each/<{int,int:int}> fs.1 arg.1 arg.2 (int+ i.1 1)
        (list-push-back results.1 (apply (list-get fs.1 i.1) arg.1 arg.2)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function leftReduce/<int> ((f.1 (fn (int int) int)) (xs.1 (list int)) (i.1 int) (sum.1 int)) int
    (if (int>= i.1 (list-length xs.1))
      sum.1
      (call leftReduce/<int> f.1 xs.1 (int+ i.1 1) (apply f.1 sum.1 (list-get xs.1 i.1)))))

  (function program-start () int
    (block
      (let (both.1 (list (fn (int int) int)))
        (list (fn (int int) int) (lambda ((a.1 int) (b.1 int)) int (int+ a.1 b.1))
          (lambda ((a.2 int) (b.2 int)) int (int* a.2 b.2))))
      (do
        (call print/int
          (block
            (let (combine.1 (fn (int int) int)) (lambda ((a.3 int) (b.3 int)) int (int- a.3 b.3)))
            (let (list.1 (list int)) (call call-each/<{int,int:int}> both.1 3 4 0 (list int)))
            (check (int!= (list-length list.1) 0) (fail @3:7 "leftReduce of an empty list"))
            (call leftReduce/<int> combine.1 list.1 (int+ 0 1) (list-get list.1 0)))))
      0)))
