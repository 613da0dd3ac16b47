; after link-types, language lcases-instances, source lcases, format 1
(program
  (define is_fair (=> Int Bool)
    (lambda (bill.1) Int
      (where (define share.1 @5:3 Int (apply (built-in %int_add @6:12) bill.1 tip.1))
        (define tip.1 Int 4)
        (if (apply (built-in %int_gt) share.1 5)
          (apply (built-in %int_lt) share.1 50)
          (make Bool false ())))))

  (define main @8:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>) (apply (global is_fair) 20)))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1))))
