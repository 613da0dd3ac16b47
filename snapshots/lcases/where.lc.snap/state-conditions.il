; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (lambda (bill.1) Int
      (where (define share.1 @5:3 Int (apply (global + @6:12 Int Int Int) bill.1 tip.1))
        (define tip.1 Int 4)
        (if (apply (global > Int Int) share.1 5)
          (apply (global < Int Int) share.1 50)
          (make Bool false ())))))

  (define main @8:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool) (apply (global is_fair) 20))
    ))
