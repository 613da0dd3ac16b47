; after expand-library, language albs-expanded, source albs, format 1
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
    (apply (global print/int)
      (begin
        (let (combine.1 (fn (int int) int))
          (lambda ((a.3 int) (b.3 int)) int
            (block
              (rtn (int- a.3 b.3)))))
        (let (list.1 (list int))
          (apply (global call-each/<{int,int:int}>) both.1 3 4 0 (list-of int)))
        (check (int!= (list-length list.1) 0) (fail @3:7 "leftReduce of an empty list"))
        (apply (global leftReduce/<int>) combine.1 list.1 (int+ 0 1) (list-get list.1 0)))))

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
          (list-push-back results.1 (apply (list-get fs.1 i.1) arg.1 arg.2))))))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a'))))

  (function leftReduce/<int> ((f.1 (fn (int int) int)) (xs.1 (list int)) (i.1 int) (sum.1 int)) int
    (block
      (if (int>= i.1 (list-length xs.1))
        (block
          (rtn sum.1))
        (block))
      (rtn
        (apply (global leftReduce/<int>) f.1 xs.1 (int+ i.1 1) (apply f.1 sum.1 (list-get xs.1 i.1))
          )))))
