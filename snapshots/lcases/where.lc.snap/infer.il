; after infer, language lcases-typed, source lcases, format 1
(program
  (define is_fair (=> (x Int Int) Bool)
    (lambda (bill.1 people.1) (x Int Int)
      (where
        (define share.1 @5:3 Int
          (apply (global div @6:7) (apply (global + @6:16 Int Int Int) bill.1 tip.1) people.1))
        (define tip.1 Int 4)
        (if (apply (global > Int Int) share.1 5)
          (apply (global < Int Int) share.1 50)
          (make Bool false ())))))

  (define main @11:1 (type []FromIO EmptyVal)
    (apply (global print Bool) (apply (global is_fair) 80 4))))
