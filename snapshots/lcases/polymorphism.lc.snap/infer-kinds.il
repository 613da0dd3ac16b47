; after infer-kinds, language lcases-kinded, source lcases, format 1
(program
  (define left (for-all (A) () (=> (x A A) A))
    (function (items a (any)) a))

  (define main @5:1 (type []FromIO (x Char Int))
    (call wrap (tuple (call left (char a) (char b)) (call left 1 2)))))
