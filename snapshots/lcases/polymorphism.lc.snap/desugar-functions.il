; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define left (for-all (A) () (=> (x A A) A))
    (lambda (a.1 unused.1) (local a.1)))

  (define main @5:1 (type []FromIO (x Char Int))
    (call (global wrap) (tuple (call (global left) (char a) (char b)) (call (global left) 1 2)))))
