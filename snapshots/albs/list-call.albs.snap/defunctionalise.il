; after defunctionalise, language closures, source albs, format 1
(program
  (data closure (case program-start/lambda) (case program-start/lambda~2))

  (function ring () (unit)
    (call print/int 1))

  (function program-start/lambda ((self.1 (data closure))) (unit)
    (call ring))

  (function program-start/lambda~2 ((self.1 (data closure))) (unit)
    (call ring))

  (function program-start () int
    (block
      (let (lambda.1 (data closure)) (construct closure program-start/lambda))
      (let (lambda.2 (data closure)) (construct closure program-start/lambda~2))
      (let (list.1 (list (data closure))) (list (data closure) lambda.1 lambda.2))
      (do (call call-each/<{:void}> list.1 0))
      0))

  ; library code
  (function call-each/<{:void}> ((fs.1 (list (data closure))) (i.1 int)) (unit)
    (block
      (let (length.1 int) (list-length fs.1))
      (let (at-least.1 bool) (int>= i.1 length.1))
      (if at-least.1
        (unit)
        (block
          (let (sum.1 int) (int+ i.1 1))
          (let (at-least.2 bool) (int>= sum.1 length.1))
          (if at-least.2
            (block
              (let (item.1 (data closure)) (list-get fs.1 i.1))
              (match item.1
                (case program-start/lambda () (call program-start/lambda item.1))
                (case program-start/lambda~2 () (call program-start/lambda~2 item.1))))
            (block
              (let (item.2 (data closure)) (list-get fs.1 i.1))
              (do
                (match item.2
                  (case program-start/lambda () (call program-start/lambda item.2))
                  (case program-start/lambda~2 () (call program-start/lambda~2 item.2))))
              (call call-each/<{:void}> fs.1 sum.1)))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
