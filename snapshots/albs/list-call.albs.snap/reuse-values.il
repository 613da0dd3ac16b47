; after reuse-values, language normal, source albs, format 1
(program
  (function ring () (unit)
    (call print/int 1))

  (function program-start () int
    (block
      (let (lambda.1 (fn () (unit))) (lambda () (unit) (call ring)))
      (let (lambda.2 (fn () (unit))) (lambda () (unit) (call ring)))
      (let (list.1 (list (fn () (unit)))) (list (fn () (unit)) lambda.1 lambda.2))
      (do (call call-each/<{:void}> list.1 0))
      0))

  ; library code
  (function call-each/<{:void}> ((fs.1 (list (fn () (unit)))) (i.1 int)) (unit)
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
              (let (item.1 (fn () (unit))) (list-get fs.1 i.1))
              (apply item.1))
            (block
              (let (item.2 (fn () (unit))) (list-get fs.1 i.1))
              (do (apply item.2))
              (call call-each/<{:void}> fs.1 sum.1)))))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b))))
