; after flatten-lists, language buffers, source albs, format 1
(program
  (function call-each/<{int,int:int}>
    ((fs.1 (tuple (buffer (fn (int int) int)) int int)) (arg.1 int) (arg.2 int) (i.1 int)
     (results.1 (tuple (buffer int) int int))) (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer (fn (int int) int))) (start.1 int) (length.1 int) fs.1)
      (let (length.2 int) length.1)
      (let (at-least.1 bool) (int>= i.1 length.2))
      (if at-least.1 results.1
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (buffer.2 (buffer (fn (int int) int))) (start.2 int) (length.3 int) fs.1)
          (let (slot.1 int) (int+ start.2 i.1))
          (let (item.1 (fn (int int) int)) (buffer-get buffer.2 slot.1))
          (let (result.1 int) (call-closure item.1 arg.1 arg.2))
          (let (buffer.3 (buffer int)) (start.3 int) (length.4 int) results.1)
          (let (buffer.4 (buffer int)) (start.4 int)
            (buffer-push-back buffer.3 start.3 length.4 result.1))
          (let (length.5 int) (int+ length.4 1))
          (let (list.1 (tuple (buffer int) int int)) (tuple buffer.4 start.4 length.5))
          (call call-each/<{int,int:int}> fs.1 arg.1 arg.2 sum.1 list.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start/combine ((a.1 int) (b.1 int)) int
    (int- a.1 b.1))

  (function leftReduce/<int><program-start/combine>
    ((xs.1 (tuple (buffer int) int int)) (i.1 int) (sum.1 int)) int
    (block
      (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) xs.1)
      (let (length.2 int) length.1)
      (let (at-least.1 bool) (int>= i.1 length.2))
      (if at-least.1 sum.1
        (block
          (let (sum.2 int) (int+ i.1 1))
          (let (buffer.2 (buffer int)) (start.2 int) (length.3 int) xs.1)
          (let (slot.1 int) (int+ start.2 i.1))
          (let (item.1 int) (buffer-get buffer.2 slot.1))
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
      (let (buffer.1 (buffer (fn (int int) int))) (buffer (fn (int int) int) lambda.1 lambda.2))
      (let (both.1 (tuple (buffer (fn (int int) int)) int int)) (tuple buffer.1 0 2))
      (let (buffer.2 (buffer int)) (buffer int))
      (let (list.1 (tuple (buffer int) int int)) (tuple buffer.2 0 0))
      (let (list.2 (tuple (buffer int) int int))
        (call call-each/<{int,int:int}> both.1 3 4 0 list.1))
      (let (buffer.3 (buffer int)) (start.1 int) (length.1 int) list.2)
      (let (length.2 int) length.1)
      (let (unequal.1 bool) (int!= length.2 0))
      (check unequal.1 (fail @3:7 "leftReduce of an empty list"))
      (let (buffer.4 (buffer int)) (start.2 int) (length.3 int) list.2)
      (let (slot.1 int) (int+ start.2 0))
      (let (item.1 int) (buffer-get buffer.4 slot.1))
      (let (result.1 int) (call leftReduce/<int><program-start/combine> list.2 1 item.1))
      (do (call print/int result.1))
      0)))
