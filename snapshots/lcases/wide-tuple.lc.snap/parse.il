; after parse, language lcases-parsed, source lcases, format 1
(program
  (define row
    (=> Int
      (x Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
        Int Int Int Int Int Int Int Int Int Int))
    (function n (tuple n n n n n n n n n n n n n n n n n n n n n n n n n n n n n n n n n)))

  (define main @5:1 (type []FromIO Int)
    (call wrap (postfix (call row 7) 2nd))))
