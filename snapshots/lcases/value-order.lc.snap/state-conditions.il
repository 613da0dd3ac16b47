; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define tiles (=> Int Int)
    (lambda (rooms.1) Int
      (where
        (define area.1 @4:3 Int
          (apply (global * @5:20 Int Int Int) (apply (global * @5:13 Int Int Int) rooms.1 side.1)
            side.1)) (define side.1 Int 3)
        (apply (global * @2:19 Int Int Int) area.1 area.1))))

  (define main @7:1 (type []FromIO Int)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Int) (apply (global tiles) 2))))
