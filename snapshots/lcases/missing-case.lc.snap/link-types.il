; after link-types, language lcases-instances, source lcases, format 1
(program
  (or-type Door () (case open ()) (case shut ()) (case locked ()))

  (define knocks (=> Door Int)
    (lambda (subject.1) Door
      (cases @7:5 subject.1
        (row (is open ()) 0)
        (row (is shut ()) 3))))

  (define main @12:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (apply (global knocks) (make Door locked ()))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
