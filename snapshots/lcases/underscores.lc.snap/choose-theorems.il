; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1) Real
      (apply
        (lambda (hole.1) Real
          (apply
            (proven (global > Real Real)
              (by-theorem (claim []Can_Be_Greater_Than[] Real Real)
                "(Real)Can_Be_Greater_Than(Real)")) hole.1 25.0))
        (apply
          (lambda (hole.2) Real
            (apply
              (proven (global * @3:8 Real Real Real)
                (by-theorem (claim []And[]Multiply_To[] Real Real Real)
                  "(Real)And(Real)Multiply_To(Real)")) hole.2 10.0)) input.1))))

  (define main @5:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper")) (apply (global is_large) 3.0))))
