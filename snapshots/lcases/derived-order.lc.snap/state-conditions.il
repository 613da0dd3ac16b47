; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (apply (global < Prize Prize) (make Prize coins 2) (make Prize coins 10)))))
