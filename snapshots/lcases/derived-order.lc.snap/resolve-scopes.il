; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO EmptyVal)
    (call (global print) (operator < (prefix coins 2) (prefix coins 10)))))
