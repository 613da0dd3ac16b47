; after normalize, language normal, source albs, format 1
(program
  (function call-each/<{int,int:int}>
    ((fs.1 (list (fn (int int) int))) (arg.1 int) (arg.2 int) (i.1 int) (results.1 (list int)))
    (list int)
    (block
      (let (length.1 int) (list-length fs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1 results.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (item.1 (fn (int int) int)) (list-get fs.1 i.1))
          (let (result.1 int) (apply item.1 arg.1 arg.2))
          (let (list.1 (list int)) (list-push-back results.1 result.1))
          (call call-each/<{int,int:int}> fs.1 arg.1 arg.2 sum.1 list.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function leftReduce/<int> ((f.1 (fn (int int) int)) (xs.1 (list int)) (i.1 int) (sum.1 int)) int
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1 sum.1
        (block
          (let (sum.2 int) (int+ i.1 1))
          (let (item.1 int) (list-get xs.1 i.1))
          (let (result.1 int) (apply f.1 sum.1 item.1))
          (call leftReduce/<int> f.1 xs.1 sum.2 result.1)))))

  (function program-start () int
    (block
      (let (lambda.1 (fn (int int) int)) (lambda ((a.1 int) (b.1 int)) int (int+ a.1 b.1)))
      (let (lambda.2 (fn (int int) int)) (lambda ((a.2 int) (b.2 int)) int (int* a.2 b.2)))
      (let (both.1 (list (fn (int int) int))) (list (fn (int int) int) lambda.1 lambda.2))
      (let (combine.1 (fn (int int) int)) (lambda ((a.3 int) (b.3 int)) int (int- a.3 b.3)))
      (let (list.1 (list int)) (list int))
      (let (list.2 (list int)) (call call-each/<{int,int:int}> both.1 3 4 0 list.1))
      (let (length.1 int) (list-length list.2))
      (let (unequal.1 bool) (int!= length.1 0))
      (check unequal.1 (fail @3:7 "leftReduce of an empty list"))
      (let (sum.1 int) (int+ 0 1))
      (let (item.1 int) (list-get list.2 0))
      (let (result.1 int) (call leftReduce/<int> combine.1 list.2 sum.1 item.1))
      (do (call print/int result.1))
      0)))
