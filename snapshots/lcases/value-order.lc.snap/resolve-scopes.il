; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define tiles (=> Int Int)
    (function (bind rooms.1)
      (where
        (define area.1 @4:3 Int
          (operator * @5:20 (operator * @5:13 (local rooms.1) (local side.1)) (local side.1)))
        (define side.1 Int 3)
        (operator * @2:19 (local area.1) (local area.1)))))

  (define main @7:1 (type []FromIO Int)
    (call (global wrap) (call (global tiles) 2))))
