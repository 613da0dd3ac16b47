; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) 0)
        (row (is shut ()) 3)
        (row (is open ()) 1))))

  (define main @12:1 (type []FromIO Int)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (apply (global knocks) (make Door locked ())))))
