; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define either (=> (x Bool Bool) Bool)
    (lambda (a.1 b.1) (x Bool Bool)
      (where (define y.1 @5:3 Bool (apply (global not) b.1))
        (if (if a.1 y.1 (make Bool false ())) (make Bool true ()) (if b.1 y.1 (make Bool false ())))
        )))

  (define main @8:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper"))
      (apply (global either) (make Bool true ()) (make Bool false ())))))
