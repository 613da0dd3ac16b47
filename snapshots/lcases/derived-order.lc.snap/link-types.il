; after link-types, language lcases-instances, source lcases, format 1
(program
  (or-type Prize () (case nothing ()) (case coins Int))

  (define main @6:1 (type []FromIO Bool)
    (apply (global wrap_with_io<Bool>)
      (apply (global less<Prize>) (make Prize coins 2) (make Prize coins 10))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (apply (built-in %action Bool) x.1)))

  (define less<Prize> (=> (x Prize Prize) Bool)
    (derive-less (x Prize Prize) (variant nothing ()) (variant coins ((built-in %int_lt))))))
