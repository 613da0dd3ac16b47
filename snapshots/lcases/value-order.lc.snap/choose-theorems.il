; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (define tiles (=> Int Int)
    (lambda (rooms.1) Int
      (where
        (define area.1 @4:3 Int
          (apply
            (proven (global * @5:20 Int Int Int)
              (by-theorem (claim []And[]Multiply_To[] Int Int Int) "(Int)And(Int)Multiply_To(Int)"))
            (apply
              (proven (global * @5:13 Int Int Int)
                (by-theorem (claim []And[]Multiply_To[] Int Int Int)
                  "(Int)And(Int)Multiply_To(Int)")) rooms.1 side.1) side.1)) (define side.1 Int 3)
        (apply
          (proven (global * @2:19 Int Int Int)
            (by-theorem (claim []And[]Multiply_To[] Int Int Int) "(Int)And(Int)Multiply_To(Int)"))
          area.1 area.1))))

  (define main @7:1 (type []FromIO Int)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper")) (apply (global tiles) 2))))
