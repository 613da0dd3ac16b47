; after hoist-constants, language static, source albs, format 1
(program
  (constant program-start/make-closure (fn (int int) int) (make-closure program-start/lambda))
  (constant program-start/make-closure~2 (fn (int int) int) (make-closure program-start/lambda~2))
  (constant program-start/buffer (buffer (fn (int int) int))
    (buffer (fn (int int) int) (global program-start/make-closure)
      (global program-start/make-closure~2)))
  (constant program-start/buffer~2 (buffer int) (buffer int))

  (function call-each/<{int,int:int}>
    ((fs-buffer.1 (buffer (fn (int int) int))) (fs-start.1 int) (fs-length.1 int) (arg.1 int)
     (arg.2 int) (i.1 int) (results-buffer.1 (buffer int)) (results-start.1 int)
     (results-length.1 int)) (tuple (buffer int) int int)
    (block
      (let (at-least.1 bool) (int>= i.1 fs-length.1))
      (if at-least.1
        (tuple results-buffer.1 results-start.1 results-length.1)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (slot.1 int) (int+ fs-start.1 i.1))
          (let (item.1 (fn (int int) int)) (buffer-get fs-buffer.1 slot.1))
          (let (result.1 int) (call-closure item.1 arg.1 arg.2))
          (let (buffer.1 (buffer int)) (start.1 int)
            (buffer-push-back results-buffer.1 results-start.1 results-length.1 result.1))
          (let (length.1 int) (int+ results-length.1 1))
          (call call-each/<{int,int:int}> fs-buffer.1 fs-start.1 fs-length.1 arg.1 arg.2 sum.1
            buffer.1 start.1 length.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start/combine ((a.1 int) (b.1 int)) int
    (int- a.1 b.1))

  (function leftReduce/<int><program-start/combine>
    ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) (i.1 int) (sum.1 int)) int
    (block
      (let (at-least.1 bool) (int>= i.1 xs-length.1))
      (if at-least.1 sum.1
        (block
          (let (sum.2 int) (int+ i.1 1))
          (let (slot.1 int) (int+ xs-start.1 i.1))
          (let (item.1 int) (buffer-get xs-buffer.1 slot.1))
          (let (result.1 int) (call program-start/combine sum.1 item.1))
          (call leftReduce/<int><program-start/combine> xs-buffer.1 xs-start.1 xs-length.1 sum.2
            result.1)))))

  (function program-start/lambda ((self.1 (fn (int int) int)) (a.1 int) (b.1 int)) int
    (int+ a.1 b.1))

  (function program-start/lambda~2 ((self.1 (fn (int int) int)) (a.1 int) (b.1 int)) int
    (int* a.1 b.1))

  (function program-start () int
    (block
      (let (buffer.1 (buffer (fn (int int) int))) (global program-start/buffer))
      (let (buffer.2 (buffer int)) (global program-start/buffer~2))
      (let (list-buffer.1 (buffer int)) (list-start.1 int) (list-length.1 int)
        (call call-each/<{int,int:int}> buffer.1 0 2 3 4 0 buffer.2 0 0))
      (let (unequal.1 bool) (int!= list-length.1 0))
      (check unequal.1 (fail @3:7 "leftReduce of an empty list"))
      (let (slot.1 int) (int+ list-start.1 0))
      (let (item.1 int) (buffer-get list-buffer.1 slot.1))
      (let (result.1 int)
        (call leftReduce/<int><program-start/combine> list-buffer.1 list-start.1 list-length.1 1
          item.1))
      (do (call print/int result.1))
      0)))
