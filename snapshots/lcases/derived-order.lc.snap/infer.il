; after infer, language lcases-typed, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO EmptyVal)
    (apply (global print Bool)
      (apply (global < Prize Prize) (make Prize coins 2) (make Prize coins 10)))))
