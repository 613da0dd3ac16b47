; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (lambda (bill.1)
      (where (define share.1 @5:3 Int (operator + @6:12 (local bill.1) (local tip.1)))
        (define tip.1 Int 4)
        (operator & (operator > (local share.1) 5) (operator < (local share.1) 50)))))

  (define main @8:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_fair) 20))))
