; after parse, language lcases-parsed, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (where
      (function bill (operator & (operator > share 5) (operator < share 50)))
      (define share @5:3 Int
        (operator + @6:12 bill tip))
      (define tip Int
        4)))

  (define main @8:1 (type []FromIO Bool)
    (call wrap (call is_fair 20))))
