; after parse, language lcases-parsed, source lcases, format 1
(program
  (define left (=> (x A A) A)
    (function (items a (any)) a))

  (define main @5:1 (type []FromIO (x Char Int))
    (call wrap (tuple (call left (char a) (char b)) (call left 1 2)))))
