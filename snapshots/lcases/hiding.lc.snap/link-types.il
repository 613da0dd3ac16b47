; after link-types, language lcases-instances, source lcases, format 1
(program
  (or-type Char' () (case knight ()) (case wizard ()))

  (define max' @6:1 Char'
    (make Char' wizard ()))

  (define main @9:1 (type []FromIO EmptyVal)
    (global do_nothing))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define do_nothing (type []FromIO EmptyVal)
    (apply (built-in %action EmptyVal) (make EmptyVal empty_val ()))))
