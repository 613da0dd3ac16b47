; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (lambda (bill.1) Int
      (where
        (define share.1 @5:3 Int
          (apply
            (proven (global + @6:12 Int Int Int)
              (by-theorem (claim []And[]Add_To[] Int Int Int) "(Int)And(Int)Add_To(Int)")) bill.1
            tip.1)) (define tip.1 Int 4)
        (if
          (apply
            (proven (global > Int Int)
              (by-theorem (claim []Can_Be_Greater_Than[] Int Int) "(Int)Can_Be_Greater_Than(Int)"))
            share.1 5)
          (apply
            (proven (global < Int Int)
              (by-theorem (claim []Can_Be_Less_Than[] Int Int) "(Int)Can_Be_Less_Than(Int)"))
            share.1 50)
          (make Bool false ())))))

  (define main @8:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper")) (apply (global is_fair) 20))))
