; after spread-tuples, language lcases-spread, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (lambda (subject.1) Door
      (switch subject.1
        (case open () 0)
        (case shut () 3)
        (no-match @7:5))))

  (define main (type []FromIO Int)
    (thunk (run (apply (global wrap_with_io<Int>) (apply (global knocks) (make Door locked ()))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (thunk x.1))))
