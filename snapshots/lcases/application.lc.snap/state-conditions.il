; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (lambda (low.1 high.1) (x Int Int) (apply (global < Int Int) low.1 high.1)))

  (define main @5:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (if (apply (global is[]below) 1 2)
        (apply (short-call (Int Int) (global is[]below) 3) 4)
        (make Bool false ())))))
