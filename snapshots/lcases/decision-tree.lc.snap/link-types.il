; after link-types, language lcases-instances, source lcases, format 1
(program
  (define score (=> (x Bool Int) Int)
    (lambda (subject.1 subject.2) (x Bool Int)
      (cases (tuple subject.1 subject.2)
        (row (items (is true ()) 0) 1)
        (row (any) 2))))

  (define main @7:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (apply (global score) (make Bool true ()) 0)))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
