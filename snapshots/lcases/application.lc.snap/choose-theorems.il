; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (lambda (low.1 high.1) (x Int Int)
      (apply
        (proven (global < Int Int)
          (by-theorem (claim []Can_Be_Less_Than[] Int Int) "(Int)Can_Be_Less_Than(Int)")) low.1
        high.1)))

  (define main @5:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper"))
      (if (apply (global is[]below) 1 2)
        (apply (short-call (Int Int) (global is[]below) 3) 4)
        (make Bool false ())))))
