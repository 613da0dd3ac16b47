; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (define either (=> (x Bool Bool) Bool)
    (lambda (a.1 b.1) (x Bool Bool)
      (cell y-cell.1 Bool
        (where
          (define y.1 (type []FromIO Bool) (thunk (once y @5:3 y-cell.1 (apply (global not) b.1))))
          (if (if a.1 (run y.1) (make Bool false ()))
            (make Bool true ())
            (if b.1 (run y.1) (make Bool false ())))))))

  (define main (type []FromIO Bool)
    (thunk
      (run
        (apply (global wrap_with_io<Bool>)
          (apply (global either) (make Bool true ()) (make Bool false ()))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define not (=> Bool Bool)
    (lambda (subject.1) Bool
      (switch subject.1
        (when true () (make Bool false ()))
        (when false () (make Bool true ()))
        ())))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (thunk x.1))))
