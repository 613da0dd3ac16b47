; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (apply (needs (global < Prize Prize) (claim []Can_Be_Less_Than[] Prize Prize))
        (make Prize coins 2) (make Prize coins 10)))))
