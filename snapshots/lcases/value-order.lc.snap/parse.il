; after parse, language lcases-parsed, source lcases, format 1
(program
  (define tiles (=> Int Int)
    (where
      (function rooms (operator * @2:19 area area))
      (define area @4:3 Int
        (operator * @5:20 (operator * @5:13 rooms side) side))
      (define side Int
        3)))

  (define main @7:1 (type []FromIO Int)
    (call wrap (call tiles 2))))
