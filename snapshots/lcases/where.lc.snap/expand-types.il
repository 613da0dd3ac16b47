; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (define is_fair (=> (x Int Int) Bool)
    (where
      (function (items bill people) (operator & (operator > share 5) (operator < share 50)))
      (define share @5:3 Int
        (call div@6:7 (operator + @6:16 bill tip) people))
      (define tip Int
        4)))

  (define main @11:1 (type []FromIO EmptyVal)
    (call print (call is_fair 80 4))))
