; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define is_fair (=> (x Int Int) Bool)
    (lambda (bill.1 people.1)
      (where
        (define share.1 @5:3 Int
          (call (global div @6:7) (operator + @6:16 (local bill.1) (local tip.1)) (local people.1)))
        (define tip.1 Int 4)
        (operator & (operator > (local share.1) 5) (operator < (local share.1) 50)))))

  (define main @11:1 (type []FromIO EmptyVal)
    (call (global print) (call (global is_fair) 80 4))))
