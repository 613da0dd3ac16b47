; after parse, language lcases-parsed, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (call wrap (operator < (prefix coins 2) (prefix coins 10)))))
