; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Char' () (case knight ()) (case wizard ()))

  (define max' (type []FromIO Char')
    (thunk (once max' @6:1 () (make Char' wizard ()))))

  (define main (type []FromIO EmptyVal)
    (thunk (run (global do_nothing))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define do_nothing (type []FromIO EmptyVal)
    (thunk (make EmptyVal empty_val ()))))
