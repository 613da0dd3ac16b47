; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) 0)
        (row (is shut ()) 3)
        (row (is open ()) 1))))

  (define main @12:1 (type []FromIO Int)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Int)
      (apply (global knocks) (make Door locked ())))))
