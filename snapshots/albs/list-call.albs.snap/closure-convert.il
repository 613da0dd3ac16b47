; after closure-convert, language closures, source albs, format 1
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
          (let (result.1 int) (call-closure item.1 arg.1 arg.2))
          (let (list.1 (list int)) (list-push-back results.1 result.1))
          (call call-each/<{int,int:int}> fs.1 arg.1 arg.2 sum.1 list.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start/combine ((a.1 int) (b.1 int)) int
    (int- a.1 b.1))

  (function leftReduce/<int><program-start/combine> ((xs.1 (list int)) (i.1 int) (sum.1 int)) int
    (block
      (let (length.1 int) (list-length xs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1 sum.1
        (block
          (let (sum.2 int) (int+ i.1 1))
          (let (item.1 int) (list-get xs.1 i.1))
          (let (result.1 int) (call program-start/combine sum.1 item.1))
          (call leftReduce/<int><program-start/combine> xs.1 sum.2 result.1)))))

  (function program-start/lambda ((self.1 (fn (int int) int)) (a.1 int) (b.1 int)) int
    (int+ a.1 b.1))

  (function program-start/lambda~2 ((self.1 (fn (int int) int)) (a.1 int) (b.1 int)) int
    (int* a.1 b.1))

  (function program-start () int
    (block
      (let (lambda.1 (fn (int int) int)) (make-closure program-start/lambda))
      (let (lambda.2 (fn (int int) int)) (make-closure program-start/lambda~2))
      (let (both.1 (list (fn (int int) int))) (list (fn (int int) int) lambda.1 lambda.2))
      (let (list.1 (list int)) (list int))
      (let (list.2 (list int)) (call call-each/<{int,int:int}> both.1 3 4 0 list.1))
      (let (length.1 int) (list-length list.2))
      (let (unequal.1 bool) (int!= length.1 0))
      (check unequal.1 (fail @3:7 "leftReduce of an empty list"))
      (let (item.1 int) (list-get list.2 0))
      (let (result.1 int) (call leftReduce/<int><program-start/combine> list.2 1 item.1))
      (do (call print/int result.1))
      0)))
