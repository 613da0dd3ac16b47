; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO EmptyVal)
    (call print (operator < (prefix coins 2) (prefix coins 10)))))
