; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper"))
      (apply (proven (global < Prize Prize) (by-structure (claim []Can_Be_Less_Than[] Prize Prize)))
        (make Prize coins 2) (make Prize coins 10)))))
