; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define left (for-all (A) () (=> (x A A) A))
    (function (items (bind a.1) (any)) (local a.1)))

  (define main @5:1 (type []FromIO (x Char Int))
    (call (global wrap) (tuple (call (global left) (char a) (char b)) (call (global left) 1 2)))))
