; after link-types, language lcases-instances, source lcases, format 1
(program
  (define row
    (=> Int
      (x Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
        Int Int Int Int Int Int Int Int Int Int))
    (lambda (n.1) Int
      (tuple n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1
        n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1 n.1)))

  (define main @5:1 (type []FromIO Int)
    (apply (global wrap_with_io<Int>) (item 2 (apply (global row) 7))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (apply (built-in %action Int) x.1))))
