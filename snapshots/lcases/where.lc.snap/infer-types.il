; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (lambda (bill.1) Int
      (where
        (define share.1 @5:3 Int
          (apply (needs (global + @6:12 Int Int Int) (claim []And[]Add_To[] Int Int Int)) bill.1
            tip.1)) (define tip.1 Int 4)
        (if (apply (needs (global > Int Int) (claim []Can_Be_Greater_Than[] Int Int)) share.1 5)
          (apply (needs (global < Int Int) (claim []Can_Be_Less_Than[] Int Int)) share.1 50)
          (make Bool false ())))))

  (define main @8:1 (type []FromIO Bool)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (apply (global is_fair) 20))))
